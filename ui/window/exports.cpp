#include "ui/window/exports.h"

#include <QBuffer>
#include <QPainter>

#include "core/base/error.h"
#include "core/export/typeset.h"
#include "core/formats/document_file.h"
#include "core/formats/svg.h"
#include "core/formats/unipen.h"
#include "core/pdf/pdf_writer.h"
#include "core/pdf/print_ink.h"
#include "core/pdf/print_text.h"
#include "ui/common/qt_text.h"
#include "ui/page/page_picture.h"

namespace olai::ui {

QString plainTextOf(const std::vector<WrittenText>& pages, const TextOptions& options) {
  return toQt(plainOf(Typescript(pages, tamil(), options))).trimmed();
}

Handover::Handover(const Notebook& notebook, std::size_t first, std::size_t end,
                   const TextOptions& textOptions)
    : firstPage(first), options(textOptions) {
  for (std::size_t page = first; page < end; ++page)
    sheets.push_back(std::make_shared<Sheet>(*notebook.sheets()[page]));
}

void Handover::forEachPage(const std::function<void(const NotePage&)>& use) const {
  for (const SharedSheet& sheet : sheets) {
    step();
    use(sheet->copy());
  }
}

std::vector<WrittenText> Handover::textPages() const {
  std::vector<WrittenText> pages;
  forEachPage([&](const NotePage& page) { pages.push_back(writtenTextOf(page)); });
  return pages;
}

void Handover::print(const std::function<void(const std::vector<PrintedPage>&)>& take) const {
  if (typesets) return take(printedText(Typescript(textPages(), tamil(), options)));
  forEachPage([&](const NotePage& page) { take(printedInk(shownPageOf(page), options)); });
}

/// The pages one under another.
std::string Handover::png() const {
  constexpr double kMostPixels = 64e6;
  constexpr double kLongestSide = 30'000;
  QSizeF size(0, 0);
  for (const SharedSheet& sheet : sheets) {
    const Box box = sheetOf(sheet->copy());
    size = {std::max(size.width(), box.width()), size.height() + box.height()};
  }
  const double scale = std::min({2.0, std::sqrt(kMostPixels / (size.width() * size.height())),
                                 kLongestSide / std::max(size.width(), size.height())});
  QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  forEachPage([&](const NotePage& page) {
    painter.drawImage(0, 0, imageOf(page, sheetOf(page), scale));
    painter.translate(0, sheetOf(page).height() * scale);
  });
  painter.end();
  QBuffer buffer;
  if (!image.save(&buffer, "PNG")) throw Error("the picture could not be drawn");
  return buffer.data().toStdString();
}

std::string Handover::bytesFor(const Path& path) const {
  const std::string name = extensionOf(path).substr(path.has_extension() ? 1 : 0);
  if (name == "svg") return writeSvg(inkFileOf(sheets));
  if (name == "unp") return writeUnipen(inkFileOf(sheets));
  if (name == "png") return png();
  const Script& script = sheets.front()->copy().script();
  if (name == "pdf") {
    PdfWriter pdf;
    print([&](const std::vector<PrintedPage>& pages) { pdf.add(pages); });
    return std::move(pdf).finish(script.languageTag());
  }
  if (!textFormatNames().contains(name))
    throw Error(path, "Olai cannot export to a file with this ending");
  const TextFormat format = textFormatNames().at(name);
  if (format != TextFormat::Csv && format != TextFormat::Json)
    return exportText(textPages(), script, format, options);
  Transcript all{&script, {}};
  std::size_t number = firstPage;
  forEachPage([&](const NotePage& page) {
    for (TranscriptLine& line : page.transcript().lines) {
      line.page = number;
      line.script = &page.script();
      all.lines.push_back(std::move(line));
    }
    ++number;
  });
  return exportText(all, format, options);
}

}  // namespace olai::ui
