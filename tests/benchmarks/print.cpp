// Prints pages in several fonts, scans them, and has Olai and Tesseract read them, each as a whole
// program on one core. The pages stay in build/print/.

#include <fmt/core.h>
#include <sys/resource.h>

#include "core/base/text.h"
#include "core/evaluation/evaluation.h"
#include "core/evaluation/word_matching.h"
#include "core/picture/filters.h"
#include "core/picture/picture_file.h"
#include "core/training/printed_words.h"
#include "tests/support.h"

namespace olai::test {
namespace {

struct PrintTrial {
  const Script& script;
  const char* tesseractLanguage;
  Path text;
  std::vector<std::string> families;
};

struct PrintedSheet {
  Plane darkness;
  std::string text;
};

/// An A4 page of 11 points, at the font's own scale. It takes its words from `next` on.
PrintedSheet sheetSetIn(const Typeface& face, const std::vector<std::string>& words,
                        std::size_t& next) {
  constexpr int kPixelsInInch = Typeface::kPixels * 72 / 11;
  constexpr int kLeading = Typeface::kPixels * 17 / 10;
  PrintedSheet sheet{Plane(kPixelsInInch * 827 / 100, kPixelsInInch * 1169 / 100), ""};
  Plane nowhere(1, 1);
  const auto fits = [&](const std::string& line) {
    return face.widthOf(line) < sheet.darkness.width - 2 * kPixelsInInch;
  };
  for (int y = kPixelsInInch; y < sheet.darkness.height - kPixelsInInch; y += kLeading) {
    std::string line;
    for (; line.empty() || fits(line + " " + words.at(next)); ++next) {
      if (fits(words.at(next)) && face.paint(words[next], {}, nowhere))
        line += (line.empty() ? "" : " ") + words[next];
    }
    face.paint(line, {kPixelsInInch, y}, sheet.darkness);
    sheet.text += line + "\n";
  }
  return sheet;
}

/// At 300 to the inch: a little askew, blurred and grainy.
Picture scanned(const Plane& darkness, Random& random) {
  const double slip = random.uniform(-0.008, 0.008) * darkness.width;
  Quad part = quadOf(darkness.box());
  for (Point& corner : part)
    corner = {corner.x - slip * (corner.y / darkness.width - 0.7),
              corner.y + slip * (corner.x / darkness.width - 0.5)};
  Plane plane = blurred(warped(darkness, part, 2480, 3508), 0.8);
  for (std::uint8_t& value : plane.values)
    value = toByte(238 - 0.8 * value + random.uniform(-7, 7));
  return {plane, plane, plane};
}

struct PrintScore {
  Rate right;
  double seconds = 0;

  /// Returns what the command has said besides.
  std::string add(const std::string& command, const std::string& label) {
    const auto spent = [] {
      rusage usage{};
      getrusage(RUSAGE_CHILDREN, &usage);
      return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
             static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
    };
    const double before = spent();
    const CommandResult result = runCommand(command);
    if (result.status != 0) throw Error(command, result.err);
    seconds += spent() - before;
    const WordMatch match = matchWords(wordsIn(label), wordsIn(nfc(result.out)));
    right.add({match.right, match.counted});
    fmt::print(stderr, "{} of {}: {}\n", match.right, match.counted, command);
    return result.err;
  }
};

void measurePrint(const PrintTrial& trial, double from) {
  const std::vector<std::string> words = wordsIn(nfc(readFile(trial.text)));
  const std::vector<FontFile> installed = Typeface::installed(trial.script);
  auto next = static_cast<std::size_t>(from * static_cast<double>(words.size()));
  Random random(next + 1);
  PrintScore own;
  PrintScore peer;
  std::size_t scriptsRight = 0;
  std::size_t unseen = 0;
  for (const std::string& family : trial.families) {
    const auto name = std::ranges::max(installed, {}, [&](const FontFile& font) {
      return std::pair(font.family == family, font.isRegular);
    });
    if (name.family != family) throw Error(family, "this font is not installed");
    unseen += std::ranges::count(PrintedWords::families(trial.script), family) == 0 ? 1 : 0;
    const PrintedSheet sheet = sheetSetIn(Typeface(name), words, next);
    writeFileAtomically(family + ".txt", sheet.text);
    writeFileAtomically(family + ".jpg", jpegOf(scanned(sheet.darkness, random)));
    const std::string page = shellWord(family + ".jpg");
    const std::string said =
        own.add("OLAI_NO_AVX512=1 ../olai-cli recognize --threads 1 " + page, sheet.text);
    scriptsRight += said.find("read as " + trial.script.name()) != said.npos ? 1 : 0;
    peer.add(fmt::format("OMP_THREAD_LIMIT=1 tesseract {} - -l {} -c dotproduct=avx2", page,
                         trial.tesseractLanguage),
             sheet.text);
  }
  const auto pages = static_cast<double>(trial.families.size());
  fmt::print("| {} | {} of {} | {} | {:.1f}% | {:.1f}% | {} of {} | {:.2f} | {:.2f} |\n",
             trial.script.name(), unseen, pages, own.right.tries, own.right.percent(),
             peer.right.percent(), scriptsRight, pages, own.seconds / pages, peer.seconds / pages);
}

}  // namespace
}  // namespace olai::test

/// An argument says how far into each text the pages start, from 0 to 0.3. Tuning uses 0.3.
int main(int argc, char** argv) try {
  using namespace olai;
  const std::vector<test::PrintTrial> trials{
      {tamil(),
       "tam",
       test::corpusPath("data/tamil/text/stories.txt"),
       {"Samyak Tamil", "TAMu_Kalyani", "TAMu_Maduram", "TSCu_Times", "TSCu_Comic"}},
      // Debian has no Kannada font that the lessons leave out.
      {kannada(),
       "kan",
       test::corpusPath("data/kannada/text/stories.txt"),
       {"Noto Serif Kannada", "Lohit Kannada", "Gubbi"}},
      {english(),
       "eng",
       "/usr/share/common-licenses/GPL-3",
       {"Caladea", "Lato", "Charis SIL", "Cantarell", "Open Sans", "EB Garamond"}}};
  std::filesystem::create_directories(Path(OLAI_BINARY_DIR) / "print");
  std::filesystem::current_path(Path(OLAI_BINARY_DIR) / "print");
  fmt::print(
      "| Script | Fonts that no lesson used | Words | Right by Olai | Right by Tesseract | Script "
      "chosen rightly | Olai, seconds a page | Tesseract, seconds a page |\n"
      "|---|---|---|---|---|---|---|---|\n");
  for (const test::PrintTrial& trial : trials)
    test::measurePrint(trial, argc > 1 ? parseNumber(argv[1]).value_or(0) : 0);
  return 0;
} catch (const std::exception& error) {
  fmt::print(stderr, "olai-print: {}\n", error.what());
  return 1;
}
