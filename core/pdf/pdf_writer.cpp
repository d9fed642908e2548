#include "core/pdf/pdf_writer.h"

#include <fmt/core.h>
#include <map>
#include <qpdf/Pipeline.hh>
#include <qpdf/QPDFPageObjectHelper.hh>
#include <qpdf/QPDFWriter.hh>
#include <utility>
#include <variant>

#include "core/base/error.h"
#include "core/pdf/grafting.h"
#include "core/pdf/hidden_text.h"
#include "core/pdf/own_pdf.h"
#include "core/pdf/placing.h"
#include "core/picture/stored_picture.h"

namespace olai {
namespace {

/// Shapes are written in whole numbers, so many to a point and to an em.
constexpr double kStepsInPoint = 10;
constexpr double kStepsInEm = 1000;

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

/// With y downward.
std::string backdropCommands(const PrintedPage::Backdrop& backdrop, const std::string& name) {
  const Box& box = backdrop.box;
  const std::string matrix = matrixOf([&](const Point& point) {
    const Point share = turnedInSquare(
        uprightInSquare({point.x, 1 - point.y}, backdrop.picture.orientation), backdrop.quarters);
    return Point{box.left + share.x * box.width(), box.top + share.y * box.height()};
  });
  return "q " + matrix + " cm " + name + " Do Q\n";
}

PdfObject resourcesWith(const PdfObject& font) {
  PdfObject resources =
      PdfObject::parse(fmt::format("<< /Font << >> /XObject << >> /ExtGState << /Faint << /CA {} "
                                   "/BM /Multiply >> /Solid << /CA 1 /BM /Normal >> >> >>",
                                   kHighlighterOpacity));
  resources.getKey("/Font").replaceKey("/Text", font);
  return resources;
}

/// Passes on what qpdf writes in tiny pieces, a block at a time.
class SinkPipeline final : public Pipeline {
 public:
  explicit SinkPipeline(ByteSink sink) : Pipeline("file", nullptr), sink_(std::move(sink)) {}

  void write(const unsigned char* bytes, std::size_t count) override {
    constexpr std::size_t kBlockBytes = 1 << 16;
    if (block_.append(reinterpret_cast<const char*>(bytes), count).size() > kBlockBytes) flush();
  }
  /// qpdf calls this from destructors, where a full disk must not throw.
  void finish() override {}
  void flush() { sink_(std::exchange(block_, {})); }

 private:
  ByteSink sink_;
  std::string block_;
};

void writePdf(QPDF& pdf, const ByteSink& sink) {
  SinkPipeline pipeline(sink);
  QPDFWriter writer(pdf);
  writer.setOutputPipeline(&pipeline);
  writer.setMinimumPDFVersion("1.5");
  writer.setDeterministicID(!pdf.isEncrypted());
  writer.setDecodeLevel(qpdf_dl_none);
  writer.setCompressStreams(false);
  writer.write();
  pipeline.flush();
}

}  // namespace

class PdfWriter::Builder {
 public:
  Builder() {
    pdf_.emptyPDF();
    font_ = pdf_.makeIndirectObject(PdfObject::newDictionary());
  }

  void add(const PrintedPage& page) {
    std::string commands = fmt::format("q 1 0 0 -1 0 {:.2f} cm\n", page.height);
    if (page.original) {
      Graft graft{*page.original, {page.width, page.height}, {}, !page.strokes.empty()};
      if (graft.shows || !page.words.empty() || graft.original.replacesText)
        graft.commands.emplace(
            deflated(commands + inkCommands(page.strokes) + "Q\n" + text_.commandsFor(page)));
      pages_.emplace_back(std::move(graft));
      return;
    }
    PdfObject resources = resourcesWith(font_);
    PdfObject shapes = resources.getKey("/XObject");
    if (!page.backdrop.picture.bytes.empty()) {
      shapes.replaceKey("/Photo", pictureStream(pdf_, page.backdrop.picture));
      commands += backdropCommands(page.backdrop, "/Photo");
    }
    for (std::size_t i = 0; i < page.figures.size(); ++i) {
      const std::string name = fmt::format("/Figure{}", i);
      shapes.replaceKey(name, pictureStream(pdf_, page.figures[i].picture));
      commands += backdropCommands(page.figures[i], name);
    }
    commands += inkCommands(page.strokes);
    for (const PrintedPage::Letter& letter : page.letters) {
      auto& [name, shape] = letters_[letter.outline];
      if (name.empty()) {
        name = fmt::format("/G{}", letters_.size());
        shape = streamOf(pdf_, "/Subtype /Form /BBox [-3000 -3000 5000 3000]",
                         outlineCommands(*letter.outline));
      }
      shapes.replaceKey(name, shape);
      commands += fmt::format("q {0:.5f} 0 0 {0:.5f} {1:.2f} {2:.2f} cm {3} Do Q\n",
                              letter.size / kStepsInEm, letter.x, letter.baseline, name);
    }
    PdfObject sheet = PdfObject::parse(
        fmt::format("<< /Type /Page /MediaBox [0 0 {:.2f} {:.2f}] >>", page.width, page.height));
    sheet.replaceKey("/Resources", resources);
    sheet.replaceKey("/Contents", streamOf(pdf_, "", commands + "Q\n" + text_.commandsFor(page)));
    pages_.emplace_back(pdf_.makeIndirectObject(sheet));
  }

  void finish(const std::string& language, const ByteSink& sink) {
    if (pages_.empty()) add({});
    const auto graft = std::ranges::find_if(
        pages_, [](const Entry& page) { return std::holds_alternative<Graft>(page); });
    if (graft == pages_.end()) return writePdf(assembled(language), sink);
    const Path& source = std::get<Graft>(*graft).original.file;
    try {
      writeSealed(source, sink, [&](const ByteSink& sealed) {
        writePdf(isAllOf(source) ? graftedInPlace() : assembled(language), sealed);
      });
    } catch (const QPDFExc& error) {
      throw Error(source, "text cannot be added to this PDF: " + error.getMessageDetail());
    }
  }

 private:
  using Entry = std::variant<PdfObject, Graft>;

  /// Only one is open at a time, since a process may have only so many files.
  QPDF& opened(const Path& path) {
    if (!source_ || path != sourcePath_) source_ = openForGrafting(sourcePath_ = path);
    return *source_;
  }

  bool isAllOf(const Path& source) {
    for (std::size_t i = 0; i < pages_.size(); ++i) {
      const Graft* graft = std::get_if<Graft>(&pages_[i]);
      if (graft == nullptr || graft->original.file != source || graft->original.page != i)
        return false;
    }
    return opened(source).getAllPages().size() == pages_.size();
  }

  /// The source keeps its bookmarks, links and metadata.
  QPDF& graftedInPlace() {
    const PdfObject font = source_->makeIndirectObject(PdfObject::newDictionary());
    text_.describe(*source_, font);
    const PdfObject resources = source_->makeIndirectObject(resourcesWith(font));
    for (std::size_t i = 0; i < pages_.size(); ++i)
      addGraft(*source_, source_->getAllPages()[i], std::get<Graft>(pages_[i]), resources);
    return *source_;
  }

  QPDF& assembled(const std::string& language) {
    for (const Entry& page : pages_) {
      const Graft* graft = std::get_if<Graft>(&page);
      if (graft == nullptr) {
        pdf_.addPage(std::get<PdfObject>(page), false);
        continue;
      }
      QPDF& source = opened(graft->original.file);
      source.setImmediateCopyFrom(true);
      source.pushInheritedAttributesToPage();
      // A copy, since the same page may come twice.
      pdf_.addPage(QPDFPageObjectHelper(source.getAllPages().at(graft->original.page))
                       .shallowCopyPage()
                       .getObjectHandle(),
                   false);
      addGraft(pdf_, pdf_.getAllPages().back(), *graft, resourcesWith(font_));
    }
    text_.describe(pdf_, font_);
    pdf_.getRoot().replaceKey("/Lang", PdfObject::newString(language));
    return pdf_;
  }

  HiddenText text_;
  Path sourcePath_;
  std::unique_ptr<QPDF> source_;
  QPDF pdf_;
  PdfObject font_;
  std::vector<Entry> pages_;
  std::map<std::shared_ptr<const Outline>, std::pair<std::string, PdfObject>> letters_;
};

PdfWriter::PdfWriter() : builder_(std::make_unique<Builder>()) {}
PdfWriter::~PdfWriter() = default;

void PdfWriter::add(const PrintedPage& page) { builder_->add(page); }

void PdfWriter::add(const std::vector<PrintedPage>& pages) {
  for (const PrintedPage& page : pages) add(page);
}

void PdfWriter::finish(const std::string& language, const ByteSink& sink) && {
  builder_->finish(language, sink);
}

std::string PdfWriter::finish(const std::string& language) && {
  std::string bytes;
  builder_->finish(language, [&](std::string_view more) { bytes += more; });
  return bytes;
}

}  // namespace olai
