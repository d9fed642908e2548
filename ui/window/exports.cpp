#include "ui/session/exports.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

#include "core/base/error.h"
#include "core/formats/document_file.h"
#include "core/formats/svg.h"
#include "core/formats/unipen.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {
namespace {

Box sheetOf(const Document& document) {
  return (document.words().empty() ? Box{0, 0, 0, 0} : document.bounds()).grown(24);
}

void writePng(const Document& document, QIODevice& device) {
  constexpr double kMostPixels = 64e6;
  constexpr double kLongestSide = 30'000;
  const Box sheet = sheetOf(document);
  const double scale = std::min({2.0, std::sqrt(kMostPixels / (sheet.width() * sheet.height())),
                                 kLongestSide / sheet.extent()});
  QImage image((toQt(sheet).size() * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.scale(scale, scale);
  painter.translate(-sheet.left, -sheet.top);
  paintInk(painter, document.ink(), Qt::black);
  painter.end();
  image.save(&device, "PNG");
}

/// The lines and the drawings, from the top.
std::vector<std::vector<SharedWord>> bandsOf(const Document& document) {
  std::vector<std::vector<SharedWord>> bands = document.lines();
  for (const auto& entry : document.words()) {
    if (entry.second->drawing) bands.push_back({entry.second});
  }
  std::ranges::stable_sort(bands, {}, [](const std::vector<SharedWord>& band) {
    return std::ranges::min(band, {}, [](const SharedWord& word) { return word->place.box.top; })
        ->place.box.top;
  });
  return bands;
}

/// Ink alone: Qt's PDF writer cannot map joined letters back to text, so any text would copy out
/// garbled.
void writePdf(const Document& document, QIODevice& device) {
  QPdfWriter writer(&device);
  writer.setCreator("Olai");
  writer.setPageSize(QPageSize(QPageSize::A4));
  writer.setPageMargins({15, 15, 15, 15}, QPageLayout::Millimeter);
  QPainter painter(&writer);
  const Box sheet = sheetOf(document);
  const double scale = writer.width() / std::max(sheet.width(), 1000.0);
  double top = sheet.top;
  bool blank = true;
  for (const std::vector<SharedWord>& line : bandsOf(document)) {
    Box box;
    for (const SharedWord& word : line) box.add(word->place.box.grown(kPenWidth));
    // Pages break between lines.
    if ((box.bottom - top) * scale > writer.height()) {
      if (!blank) writer.newPage();
      top = box.top;
    }
    const double fitted = std::min(scale, writer.height() / (box.bottom - top));
    painter.setTransform(QTransform::fromScale(fitted, fitted).translate(-sheet.left, -top));
    for (const SharedWord& word : line) paintInk(painter, word->ink, Qt::black);
    blank = false;
  }
}

std::string exportedBytes(const Document& document, const Path& path, const TextOptions& options) {
  const std::string extension = extensionOf(path);
  for (const auto& [name, format] : textFormatNames()) {
    if (extension == "." + name) return exportText(document.transcript(), format, options);
  }
  if (extension == ".svg") return writeSvg(inkFileOf(document));
  if (extension == ".unp") return writeUnipen(inkFileOf(document));
  if (extension != ".png" && extension != ".pdf")
    throw Error(path, "Olai cannot export to a file with this ending");
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  (extension == ".png" ? writePng : writePdf)(document, buffer);
  if (buffer.data().isEmpty()) throw Error(path, "the picture could not be drawn");
  return buffer.data().toStdString();
}

}  // namespace

bool copyText(const Document& document, const TextOptions& options) {
  const QString text =
      toQt(exportText(document.transcript(), TextFormat::Plain, options)).trimmed();
  if (!text.isEmpty()) QGuiApplication::clipboard()->setText(text);
  return !text.isEmpty();
}

void exportDocument(const Document& document, const Path& path, const TextOptions& options) {
  writeFileAtomically(path, exportedBytes(document, path, options));
}

}  // namespace olai::ui
