#include "ui/window/exports.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>

#include "core/base/error.h"
#include "core/export/typeset.h"
#include "core/formats/document_file.h"
#include "core/formats/svg.h"
#include "core/formats/unipen.h"
#include "ui/common/qt_text.h"
#include "ui/page/page_picture.h"

namespace olai::ui {

QString plainTextOf(const std::vector<WrittenText>& pages, const TextOptions& options) {
  return toQt(plainOf(Typescript(pages, tamil(), options))).trimmed();
}

CopiedText::CopiedText(const std::vector<WrittenText>& pages, const TextOptions& options) {
  const Typescript text(pages, tamil(), options);
  plain_ = toQt(plainOf(text));
  if (std::ranges::count(text.parts(), Block::Kind::Row, &Typescript::Part::kind) == 0) {
    plain_ = plain_.trimmed();
  } else {
    plain_.chop(1);
    html_ = toQt(htmlOf(text));
  }
}

bool CopiedText::putOnClipboard() const {
  if (plain_.isEmpty()) return false;
  auto data = std::make_unique<QMimeData>();
  data->setText(plain_);
  if (!html_.isEmpty()) data->setHtml(html_);
  QGuiApplication::clipboard()->setMimeData(data.release());
  return true;
}

Handover::Handover(const Notebook& notebook, std::size_t first, std::size_t end,
                   const TextOptions& textOptions)
    : firstPage(first), options(textOptions) {
  for (std::size_t page = first; page < end; ++page) sheets.push_back(notebook.sheets()[page]);
}

void Handover::forEachPage(const std::function<void(const NotePage&)>& use) const {
  for (const SharedSheet& sheet : sheets) {
    step();
    use(sheet->copy());
  }
}

std::vector<WrittenText> Handover::writtenTexts() const {
  std::vector<WrittenText> pages;
  forEachPage([&](const NotePage& page) { pages.push_back(writtenTextOf(page)); });
  return pages;
}

std::string Handover::exported(Exporter::Options how) const {
  how.text = options;
  how.script = &sheets.front()->copy().script();
  how.typesets = shows == PaperShows::Text;
  how.cleansPhotos = shows == PaperShows::CleanedPages;
  how.missed = missed;
  Exporter exporter(std::move(how));
  std::size_t number = firstPage;
  forEachPage([&](const NotePage& page) {
    ShownPage shown = shownPageOf(page);
    shown.text.number = number++;
    exporter.add(std::move(shown));
  });
  return std::move(exporter).finish();
}

std::vector<PrintedPage> Handover::printed() const {
  std::vector<PrintedPage> all;
  exported({.format = "pdf", .printer = [&](std::vector<PrintedPage> pages) {
              std::ranges::move(pages, std::back_inserter(all));
            }});
  return all;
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
  const std::string name = Exporter::formatNamedBy(path);
  if (name == "svg") return writeSvg(inkFileOf(sheets));
  if (name == "unp") return writeUnipen(inkFileOf(sheets));
  if (name == "png") return png();
  if (!Exporter::knows(name)) throw Error(path, "Olai cannot export to a file with this ending");
  return exported({name});
}

}  // namespace olai::ui
