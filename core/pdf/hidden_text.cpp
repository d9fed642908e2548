#include "core/pdf/hidden_text.h"

#include <fmt/core.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>
#include <utility>

#include "core/base/text.h"

namespace olai {
namespace {

/// A font states its widths in these.
constexpr double kWidthsInEm = 1000;

/// What each code stands for: one character, but for the joiners. pdf.js drops a joiner that has a
/// code to itself or ends one, unless that code starts with a mark.
std::vector<std::u32string> codedUnitsOf(const std::string& text) {
  std::vector<std::u32string> units;
  std::u32string waiting;
  for (const char32_t point : toCodePoints(text)) {
    if (u_charType(static_cast<UChar32>(point)) != U_FORMAT_CHAR) {
      units.push_back(std::exchange(waiting, {}) + point);
    } else if (waiting.empty() && !units.empty() &&
               u_charType(static_cast<UChar32>(units.back().front())) == U_NON_SPACING_MARK) {
      units.back() += point;
    } else {
      waiting += point;
    }
  }
  if (!waiting.empty()) units.push_back(waiting);
  return units;
}

}  // namespace

HiddenText::HiddenText()
    : codeWidth_(std::round(fonts_.shape(" ", english(), false).width * kWidthsInEm) /
                 kWidthsInEm) {}

std::string HiddenText::commandsFor(const PrintedPage& page) {
  std::string commands = "BT 3 Tr\n";
  for (const PrintedPage::HiddenWord& word : page.words) {
    std::vector<std::u32string> units = codedUnitsOf(word.text);
    if (units.empty()) continue;
    const auto show = [&](const std::vector<std::u32string>& shown, double width) {
      commands +=
          fmt::format("{:.1f} Tz <",
                      100 * width / (codeWidth_ * word.size * static_cast<double>(shown.size())));
      for (const std::u32string& unit : shown) commands += fmt::format("{:04X}", codeOf(unit));
      commands += "> Tj ";
    };
    commands += fmt::format("/Text {:.2f} Tf 1 0 0 1 {:.1f} {:.1f} Tm ", word.size, word.left,
                            page.height - word.baseline);
    show(units, word.right - word.left);
    if (!word.endsLine) show({U" "}, std::max((&word)[1].left - word.right, word.size / 10));
    commands += "\n";
  }
  return commands + "ET\n";
}

std::size_t HiddenText::codeOf(const std::u32string& unit) {
  constexpr std::size_t kLastCode = 0xfffe;
  return std::min(codes_.try_emplace(unit, codes_.size() + 1).first->second, kLastCode);
}

std::string HiddenText::unicodeMap() const {
  std::string map =
      "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
      "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
      "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <0000> <FFFF> "
      "endcodespacerange\n";
  for (const auto& [unit, code] : codes_) {
    map += fmt::format("1 beginbfchar <{:04X}> <", code);
    const icu::UnicodeString halves = icu::UnicodeString::fromUTF8(toUtf8(unit));
    for (int i = 0; i < halves.length(); ++i)
      map += fmt::format("{:04X}", static_cast<unsigned>(halves[i]));
    map += "> endbfchar\n";
  }
  return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
}

void HiddenText::describe(QPDF& pdf, PdfObject font) {
  const std::string file = fonts_.blankFont();
  PdfObject descriptor = PdfObject::parse(
      "<< /Type /FontDescriptor /FontName /OlaiBlank /Flags 5 /FontBBox [0 -250 500 850] "
      "/ItalicAngle 0 /Ascent 850 /Descent -250 /CapHeight 700 /StemV 80 >>");
  descriptor.replaceKey("/FontFile2", streamOf(pdf, fmt::format("/Length1 {}", file.size()), file));
  PdfObject glyphs = PdfObject::parse(
      fmt::format("<< /Type /Font /Subtype /CIDFontType2 /BaseFont /OlaiBlank /DW {:.0f} "
                  "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>",
                  codeWidth_ * kWidthsInEm));
  glyphs.replaceKey("/FontDescriptor", pdf.makeIndirectObject(descriptor));
  std::string allBlank;
  for (std::size_t code = 0; code <= codes_.size(); ++code) allBlank.append({'\0', '\1'});
  glyphs.replaceKey("/CIDToGIDMap", streamOf(pdf, "", allBlank));
  for (const auto& [key, name] : {std::pair("/Type", "/Font"),
                                  {"/Subtype", "/Type0"},
                                  {"/BaseFont", "/OlaiBlank"},
                                  {"/Encoding", "/Identity-H"}})
    font.replaceKey(key, PdfObject::newName(name));
  font.replaceKey("/DescendantFonts",
                  PdfObject::newArray(std::vector{pdf.makeIndirectObject(glyphs)}));
  font.replaceKey("/ToUnicode", streamOf(pdf, "", unicodeMap()));
}

}  // namespace olai
