#include "core/training/printed_words.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

#include "core/base/error.h"
#include "core/ink/geometry.h"
#include "core/picture/blots.h"
#include "core/picture/centre_lines.h"
#include "core/picture/filters.h"

namespace olai {
namespace {

/// An em in the scan's pixels: from 10 points at 130 to the inch, up to 14 at 300.
constexpr double kSmallestEm = 19;
constexpr double kLargestEm = 58;
constexpr double kRegularShare = 0.55;
constexpr double kBilevelShare = 0.22;
/// In the font's pixels.
constexpr int kPrintMargin = Typeface::kPixels / 2;

/// How one page was printed and scanned.
struct Scanner {
  double scale;
  /// In the scan's pixels.
  double blur;
  /// Above 1 the ink has spread, and below it the print is thin.
  double gain;
  /// Of 255.
  double contrast;
  double grain;
  bool isBilevel;

  static Scanner any(Random& random) {
    const double em = kSmallestEm * std::pow(kLargestEm / kSmallestEm, random.uniform(0, 1));
    return {em / Typeface::kPixels,   random.uniform(0.25, 0.35 + em / 50),
            random.uniform(0.9, 1.5), random.uniform(110, 240),
            random.uniform(0, 7),     em > 1.4 * kSmallestEm && random.chance(kBilevelShare)};
  }

  Plane scan(const Plane& print, Random& random) const {
    const auto pixels = [&](int length) { return static_cast<int>(length * scale); };
    const Plane small = shrunk(print, static_cast<int>(1 / scale));
    Plane darkness = blurred(
        warped(small, quadOf(small.box()), pixels(print.width), pixels(print.height)), blur);
    for (std::uint8_t& value : darkness.values) {
      if (value == 0) continue;
      const double ink = std::min(1.0, gain * value / kFullByte) * contrast + random.normal(grain);
      value = toByte(!isBilevel ? ink : ink > contrast / 2 ? kFullByte : 0);
    }
    return darkness;
  }
};

}  // namespace

const std::vector<std::string>& PrintedWords::families(const Script& script) {
  static const std::map<std::string, std::vector<std::string>> byScript{
      {"tamil",
       {"Noto Sans Tamil", "Noto Serif Tamil", "Noto Serif Tamil Slanted", "Lohit Tamil",
        "Meera Inimai", "FreeSerif", "TAMu_Kadambri", "TSCu_Paranar"}},
      {"kannada", {"Noto Sans Kannada", "Noto Serif Kannada", "Lohit Kannada", "Gubbi", "Navilu"}},
      {"english",
       {"Noto Sans", "Noto Serif", "Liberation Sans", "Liberation Serif", "Liberation Mono",
        "DejaVu Sans", "DejaVu Serif", "DejaVu Sans Mono", "FreeSerif", "Carlito", "Roboto", "C059",
        "P052", "URW Bookman", "URW Gothic", "Nimbus Mono PS", "Nimbus Roman", "Linux Libertine O",
        "Comic Neue"}}};
  return byScript.at(script.name());
}

PrintedWords::PrintedWords(const Script& script) {
  constexpr std::size_t kLettersInSpecimen = 8;
  const std::vector<std::string>& consonants = script.palette()[1];
  for (std::size_t i = 0; i < std::min(kLettersInSpecimen, consonants.size()); ++i)
    specimen_ += consonants[i];
  std::vector<FontFile> names = Typeface::installed(script);
  std::stable_partition(names.begin(), names.end(), std::mem_fn(&FontFile::isRegular));
  for (const std::string& family : families(script)) {
    std::vector<Typeface> faces;
    for (const FontFile& name : names) {
      if (name.family == family) faces.emplace_back(name);
    }
    if (!faces.empty()) faces_.push_back(std::move(faces));
  }
  if (faces_.empty())
    throw Error("no font for " + script.name() + " is installed; try ./run install train");
}

Ink PrintedWords::print(const std::string& word, Random& random) const {
  const std::vector<Typeface>& family = random.pick(faces_);
  const Typeface& face = random.chance(kRegularShare) ? family.front() : random.pick(family);
  const Scanner scanner = Scanner::any(random);
  const int tracking = static_cast<int>(std::lround(random.normal(2)));
  const auto scanned = [&](const std::string& text) {
    Plane print(face.widthOf(text) + 3 * kPrintMargin, 5 * kPrintMargin);
    return face.paint(text, {kPrintMargin, 3 * kPrintMargin, tracking}, print)
               ? scanner.scan(print, random)
               : Plane();
  };
  const MarkSizes sizes = markSizesOf(scanned(specimen_));
  const Plane darkness = scanned(word);
  if (sizes.letter == 0 || darkness.width == 0) return {};
  Box printed;
  for (const Blot& blot : blotsOf(darkness, sizes.darkness / 2)) printed.add(blot.box);
  Ink ink = centreLinesOf(darkness, sizes);
  // A word that has lost a letter at one end would teach the network to make letters up.
  return boundsOf(ink).width() > printed.width() - sizes.letter / 2 - sizes.line ? ink : Ink();
}

}  // namespace olai
