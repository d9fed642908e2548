#include "core/pdf/pdf_writer.h"

#include <fmt/core.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>
#include <zlib.h>
#include <map>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>
#include <utility>

#include "core/base/text.h"
#include "core/pdf/fonts.h"

namespace olai {
namespace {

using PdfObject = QPDFObjectHandle;

/// Shapes are written in whole numbers, so many to a point and to an em.
constexpr double kStepsInPoint = 10;
constexpr double kStepsInEm = 1000;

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

std::string inkCommands(const Drawing& strokes) {
  std::string commands = fmt::format("q {0} 0 0 {0} 0 0 cm 1 J 1 j\n", 1 / kStepsInPoint);
  std::string style;
  for (const auto& [points, brush] : strokes) {
    const unsigned rgb = brush.rgb();
    const std::string wanted = fmt::format("/{} gs {:.3f} {:.3f} {:.3f} RG {:.0f} w\n",
                                           brush.isHighlighter() ? "Faint" : "Solid",
                                           (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0,
                                           (rgb & 0xff) / 255.0, brush.lineWidth() * kStepsInPoint);
    if (wanted != style) commands += style = wanted;
    const auto go = [&](const Point& to, char verb) {
      fmt::format_to(std::back_inserter(commands), "{} {} {} ", std::lround(to.x * kStepsInPoint),
                     std::lround(to.y * kStepsInPoint), verb);
    };
    go(points.front(), 'm');
    for (std::size_t i = points.size() > 1 ? 1 : 0; i < points.size(); ++i) go(points[i], 'l');
    commands += "S\n";
  }
  return commands + "Q\n";
}

std::string outlineCommands(const Outline& outline) {
  std::string commands;
  const Point* point = outline.points.data();
  for (const Outline::Step step : outline.steps) {
    for (int i = 0; i < (step == Outline::Step::Curve ? 3 : 1); ++i, ++point)
      commands += fmt::format("{} {} ", std::lround(point->x * kStepsInEm),
                              std::lround(point->y * kStepsInEm));
    commands += step == Outline::Step::Move ? "m " : step == Outline::Step::Line ? "l " : "c ";
  }
  return commands + "f";
}

}  // namespace

class PdfWriter::Builder {
 public:
  Builder() {
    pdf_.emptyPDF();
    font_ = pdf_.makeIndirectObject(PdfObject::parse(
        "<< /Type /Font /Subtype /Type0 /BaseFont /OlaiBlank /Encoding /Identity-H >>"));
  }

  void add(const PrintedPage& page) {
    PdfObject resources =
        PdfObject::parse(fmt::format("<< /Font << >> /XObject << >> /ExtGState << /Faint << /CA {} "
                                     "/BM /Multiply >> /Solid << /CA 1 /BM /Normal >> >> >>",
                                     kHighlighterOpacity));
    resources.getKey("/Font").replaceKey("/Text", font_);
    PdfObject shapes = resources.getKey("/XObject");
    std::string commands = fmt::format("q 1 0 0 -1 0 {:.2f} cm\n", page.height);
    if (const PrintedPage::Backdrop& photo = page.backdrop; !photo.jpeg.empty()) {
      shapes.replaceKey(
          "/Photo",
          stream(
              fmt::format(
                  "/Subtype /Image /Width {} /Height {} /ColorSpace /DeviceRGB /BitsPerComponent 8",
                  photo.width, photo.height),
              photo.jpeg, "/DCTDecode"));
      commands +=
          fmt::format("q {:.2f} 0 0 {:.2f} {:.2f} {:.2f} cm /Photo Do Q\n", photo.box.width(),
                      -photo.box.height(), photo.box.left, photo.box.bottom);
    }
    commands += inkCommands(page.strokes);
    for (const PrintedPage::Letter& letter : page.letters) {
      auto& [name, shape] = letters_[letter.outline];
      if (name.empty()) {
        name = fmt::format("/G{}", letters_.size());
        shape = packed("/Subtype /Form /BBox [-3000 -3000 5000 3000]",
                       outlineCommands(*letter.outline));
      }
      shapes.replaceKey(name, shape);
      commands += fmt::format("q {0:.5f} 0 0 {0:.5f} {1:.2f} {2:.2f} cm {3} Do Q\n",
                              letter.size / kStepsInEm, letter.x, letter.baseline, name);
    }
    PdfObject sheet = PdfObject::parse(
        fmt::format("<< /Type /Page /MediaBox [0 0 {:.2f} {:.2f}] >>", page.width, page.height));
    sheet.replaceKey("/Resources", resources);
    sheet.replaceKey("/Contents", packed("", commands + "Q\n" + textCommands(page)));
    QPDFPageDocumentHelper(pdf_).addPage(pdf_.makeIndirectObject(sheet), false);
  }

  std::string finish(const std::string& language) {
    if (pdf_.getAllPages().empty()) add({});
    describeFont();
    pdf_.getRoot().replaceKey("/Lang", PdfObject::newString(language));
    QPDFWriter writer(pdf_);
    writer.setOutputMemory();
    writer.setMinimumPDFVersion("1.4");
    writer.setDeterministicID(true);
    writer.setDecodeLevel(qpdf_dl_none);
    writer.setCompressStreams(false);
    writer.write();
    const std::unique_ptr<Buffer> bytes(writer.getBuffer());
    return {reinterpret_cast<const char*>(bytes->getBuffer()), bytes->getSize()};
  }

 private:
  PdfObject stream(const std::string& entries, const std::string& bytes, const char* filter) {
    PdfObject made = PdfObject::newStream(&pdf_);
    made.replaceDict(PdfObject::parse("<< " + entries + " >>"));
    made.replaceStreamData(bytes, PdfObject::newName(filter), PdfObject::newNull());
    return made;
  }

  PdfObject packed(const std::string& entries, const std::string& bytes) {
    // Higher levels take three times as long, and save a twentieth.
    constexpr int kPackingLevel = 4;
    uLongf size = compressBound(bytes.size());
    std::string small(size, '\0');
    compress2(reinterpret_cast<Bytef*>(small.data()), &size,
              reinterpret_cast<const Bytef*>(bytes.data()), bytes.size(), kPackingLevel);
    return stream(entries, small.substr(0, size), "/FlateDecode");
  }

  std::string textCommands(const PrintedPage& page) {
    std::string commands = "BT 3 Tr\n";
    for (const PrintedPage::HiddenWord& word : page.words) {
      std::vector<std::u32string> units = codedUnitsOf(word.text);
      if (units.empty()) continue;
      const auto show = [&](const std::vector<std::u32string>& shown, double width) {
        commands +=
            fmt::format("{:.2f} Tz <",
                        100 * width / (codeWidth_ * word.size * static_cast<double>(shown.size())));
        for (const std::u32string& unit : shown) commands += fmt::format("{:04X}", codeOf(unit));
        commands += "> Tj ";
      };
      commands += fmt::format("/Text {:.2f} Tf 1 0 0 1 {:.2f} {:.2f} Tm ", word.size, word.left,
                              page.height - word.baseline);
      show(units, word.right - word.left);
      if (!word.endsLine) show({U" "}, std::max((&word)[1].left - word.right, word.size / 10));
      commands += "\n";
    }
    return commands + "ET\n";
  }

  std::size_t codeOf(const std::u32string& unit) {
    constexpr std::size_t kLastCode = 0xfffe;
    return std::min(codes_.try_emplace(unit, codes_.size() + 1).first->second, kLastCode);
  }

  std::string unicodeMap() const {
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

  void describeFont() {
    const std::string file = fonts_.blankFont();
    PdfObject descriptor = PdfObject::parse(
        "<< /Type /FontDescriptor /FontName /OlaiBlank /Flags 5 /FontBBox [0 -250 500 850] "
        "/ItalicAngle 0 /Ascent 850 /Descent -250 /CapHeight 700 /StemV 80 >>");
    descriptor.replaceKey("/FontFile2", packed(fmt::format("/Length1 {}", file.size()), file));
    PdfObject glyphs = PdfObject::parse(
        fmt::format("<< /Type /Font /Subtype /CIDFontType2 /BaseFont /OlaiBlank /DW {:.0f} "
                    "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>",
                    codeWidth_ * kStepsInEm));
    glyphs.replaceKey("/FontDescriptor", pdf_.makeIndirectObject(descriptor));
    std::string allBlank;
    for (std::size_t code = 0; code <= codes_.size(); ++code) allBlank.append({'\0', '\1'});
    glyphs.replaceKey("/CIDToGIDMap", packed("", allBlank));
    font_.replaceKey("/DescendantFonts",
                     PdfObject::newArray(std::vector{pdf_.makeIndirectObject(glyphs)}));
    font_.replaceKey("/ToUnicode", packed("", unicodeMap()));
  }

  Fonts fonts_;
  /// Of every hidden code, in ems. Some readers drop or move a mark that has no width, and some go
  /// by the blank glyph's own.
  double codeWidth_ =
      std::round(fonts_.shape(" ", english(), false).width * kStepsInEm) / kStepsInEm;
  QPDF pdf_;
  PdfObject font_;
  std::map<std::u32string, std::size_t> codes_;
  std::map<std::shared_ptr<const Outline>, std::pair<std::string, PdfObject>> letters_;
};

PdfWriter::PdfWriter() : builder_(std::make_unique<Builder>()) {}
PdfWriter::~PdfWriter() = default;

void PdfWriter::add(const PrintedPage& page) { builder_->add(page); }

void PdfWriter::add(const std::vector<PrintedPage>& pages) {
  for (const PrintedPage& page : pages) add(page);
}

std::string PdfWriter::finish(const std::string& language) && { return builder_->finish(language); }

}  // namespace olai
