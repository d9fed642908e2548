#include "core/training/font_ink.h"

#include <algorithm>
#include <map>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"
#include "core/ink/skeleton.h"
#include "core/training/printed_words.h"

namespace olai {
namespace {

constexpr int kFontPixels = Typeface::kPixels;
/// Of 255: a pixel that a letter covers so far is ink.
constexpr int kLeastCover = 112;

FontFile regularFace(const std::string& family, const Script& script) {
  for (const FontFile& name : Typeface::installed(script)) {
    if (name.isRegular && name.family == family) return name;
  }
  throw Error(family, "this font is not installed; Debian has it in fonts-noto-core");
}

FormMetrics latinMetrics(char letter) {
  const auto among = [&](std::string_view letters) { return letters.find(letter) != letters.npos; };
  const bool tall = letter < 'a' || among("bdfhklt");
  return {"",
          tall          ? 1.6F
          : among("ij") ? 1.4F
                        : 0.9F,
          among("gjpqy") ? -0.7F : 0,
          among("ilI")    ? 0.25F
          : among("mwMW") ? 1.3F
                          : 0.85F};
}

}  // namespace

FontInk::FontInk(const std::string& family, const Script& script)
    : script_(&script), face_(regularFace(family, script)) {
  // The palette's second row is the consonants, and the shortest of those span the x-height.
  std::vector<Box> boxes;
  for (const std::string& letter : script.palette()[1])
    boxes.push_back(boundsOf(trace(letter, 0, 9)));
  std::sort(boxes.begin(), boxes.end(), [](Box a, Box b) { return a.height() < b.height(); });
  baseline_ = boxes[boxes.size() / 5].bottom;
  xHeight_ = boxes[boxes.size() / 5].height();
}

std::string FontInk::usualFamily(const Script& script) {
  if (script.languageTag() == "en") return "Noto Sans";
  std::string name = script.name();
  name[0] = static_cast<char>(std::toupper(name[0]));
  return "Noto Sans " + name;
}

std::vector<std::string> FontInk::families(const Script& script) {
  const std::vector<std::string>& forLessons = PrintedWords::families(script);
  std::vector<std::string> names;
  for (const FontFile& name : Typeface::installed(script)) {
    // Lohit Tamil Classical has the letters from before the script reform.
    if (name.isRegular &&
        (std::ranges::count(forLessons, name.family) > 0 || name.family.starts_with("Lohit")))
      names.push_back(name.family);
  }
  return names;
}

Ink FontInk::trace(const std::string& text, std::size_t firstGlyph, std::size_t glyphCount) const {
  Plane darkness(6 * kFontPixels, 3 * kFontPixels);
  face_.paint(text, {kFontPixels, darkness.height / 2, 0, firstGlyph, glyphCount}, darkness);
  Bitmap page(darkness.width, darkness.height);
  for (int y = 0; y < page.height; ++y) {
    for (int x = 0; x < page.width; ++x) page.at(x, y) = darkness.row(y)[x] >= kLeastCover ? 1 : 0;
  }
  thin(page);
  return smooth(smooth(walkBranches(branchesOf(page, kFontPixels / 14.0), kFontPixels / 10.0)));
}

Ink FontInk::draw(Symbol form) const {
  const Form& drawn = script_->form(form);
  const bool arkavattu = drawn.kind == FormKind::Sign && toCodePoints(drawn.text).size() > 1;
  // A subscript takes its shape only under a letter, which is then left out.
  const Ink pixels = drawn.kind == FormKind::Subscript
                         ? trace(script_->palette()[1][2] + drawn.text, 1, 9)
                         : trace(arkavattu ? script_->form(drawn.drawnAs).text : drawn.text, 0, 9);
  return transformed(pixels, 1 / xHeight_, 1 / xHeight_, 0, -baseline_ / xHeight_);
}

Ink FontInk::draw(const std::string& text) const {
  return transformed(trace(text, 0, 9), 1 / xHeight_, 1 / xHeight_, 0, -baseline_ / xHeight_);
}

FormMetrics FontInk::measure(Symbol form) const {
  // Fonts for Indian scripts often lack these, and pens make them smaller than type does.
  const std::map<std::string, FormMetrics> marks{
      {".", {"", 0.1F, 0, 0.1F}},      {",", {"", 0.15F, -0.3F, 0.2F}},
      {"?", {"", 1.35F, 0, 0.7F}},     {"!", {"", 1.35F, 0, 0.15F}},
      {"(", {"", 1.35F, -0.3F, 0.4F}}, {")", {"", 1.35F, -0.3F, 0.4F}},
      {"/", {"", 1.35F, -0.2F, 0.6F}}, {":", {"", 0.85F, 0.1F, 0.12F}},
      {";", {"", 0.85F, -0.3F, 0.2F}}, {"-", {"", 0.55F, 0.45F, 0.6F}},
      {"'", {"", 1.55F, 1.1F, 0.12F}}, {"\"", {"", 1.55F, 1.1F, 0.35F}},
      {"₹", {"", 1.3F, 0, 0.8F}},      {"$", {"", 1.45F, -0.2F, 0.75F}},
      {"%", {"", 1.3F, 0, 1}},         {"+", {"", 0.95F, 0.1F, 0.8F}},
      {"=", {"", 0.72F, 0.3F, 0.8F}},  {"&", {"", 1.35F, 0, 0.9F}},
      {"@", {"", 1.2F, -0.1F, 1.3F}},  {"*", {"", 1.25F, 0.4F, 0.8F}},
      {"#", {"", 1.3F, 0, 1}}};
  const Form& measured = script_->form(form);
  FormMetrics metrics;
  if (measured.kind == FormKind::Punctuation) {
    metrics = marks.at(measured.text);
  } else if (measured.latin) {
    metrics = latinMetrics(measured.text[0]);
  } else if (measured.kind == FormKind::Digit) {
    metrics = {"", 1.2F, 0, measured.text == "1" ? 0.4F : 0.75F};
  } else if (const Box box = boundsOf(draw(form)); box.height() > 0) {
    metrics = {"", static_cast<float>(-box.top), static_cast<float>(-box.bottom),
               static_cast<float>(box.width())};
  }
  metrics.form = measured.text;
  return metrics;
}

LayoutModel FontInk::measure() const {
  LayoutModel layout;
  for (Symbol form = 0; form < script_->formCount(); ++form) layout.forms.push_back(measure(form));
  return layout;
}

}  // namespace olai
