#include "ui/notebook/photo_import.h"

#include "core/base/error.h"
#include "core/import/folders.h"
#include "core/reading/open_file.h"
#include "ui/common/qt_text.h"
#include "ui/window/await_reading.h"

#include <QPainter>

namespace olai::ui {
namespace {

Picture pictureOf(const QImage& given) {
  QImage image(given.size(), QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter(&image).drawImage(image.rect(), given);
  Picture picture;
  picture.fill(Plane(image.width(), image.height()));
  for (int y = 0; y < image.height(); ++y) {
    const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
    for (int x = 0; x < image.width(); ++x) {
      for (std::size_t channel = 0; channel < picture.size(); ++channel)
        picture[channel].row(y)[x] = static_cast<std::uint8_t>(row[x] >> (16 - 8 * channel));
    }
  }
  return picture;
}

}  // namespace

void PhotoImport::add(const PhotoPage& page) {
  sheets.push_back(sheetOf(page));
  if (!page.loss.empty()) problems << toQt(page.loss);
  if (!page.ink.empty()) scripts_.insert(page.script);
  if (page.advice != PhotoAdvice::None) advice_[page.advice] << QString::number(sheets.size());
}

PhotoImport PhotoImport::ofFiles(Session& session, QWidget* window, std::vector<Path> files) {
  PhotoImport import;
  const Script* script = &session.script();
  std::ranges::sort(files, isBeforeByName);
  awaitErrand(
      session, window, tr("Reading the pictures…"), [&](Errands::Bench& bench, Headway& headway) {
        headway.total = static_cast<int>(files.size());
        FileOpener opener(
            {.script = script, .onlyPictures = true, .goOn = [&] { return !headway.cancelled; }},
            bench.recognizers);
        for (const Path& file : files) {
          try {
            opener.forEachPage(file, [&](const FilePage& page) {
              if (page.number == 0) headway.total += static_cast<int>(page.count) - 1;
              import.add(std::get<PhotoPage>(page.content));
              ++headway.done;
            });
          } catch (const Error& error) {
            import.problems << error.what();
          }
        }
        import.isCancelled_ = headway.cancelled && headway.done < headway.total;
        import.pagesAsked_ = headway.total;
      });
  return import;
}

PhotoImport PhotoImport::ofImage(Session& session, QWidget* window, const QImage& image) {
  PhotoImport import;
  const Script* script = &session.script();
  if (!image.isNull())
    awaitErrand(session, window, tr("Reading the pictures…"), [&](Errands::Bench& bench, Headway&) {
      const PhotoPage page =
          photoPageOf(pictureOf(image), {.script = script, .partsSpread = true}, bench.recognizers);
      import.add(page);
      if (page.facing) import.add(*page.facing);
    });
  return import;
}

QString PhotoImport::report() const {
  QStringList names;
  for (const Script* script : scripts_) names << toQt(script->ownName());
  QStringList sentences;
  if (isCancelled_)
    sentences << tr("Cancelled: %1 of %2 pages were added.").arg(sheets.size()).arg(pagesAsked_);
  if (!names.empty()) sentences << tr("Read as %1.").arg(names.join(", "));
  for (const auto& [advice, numbers] : advice_) {
    if (sheets.size() > 1) sentences << tr("Picture %1:").arg(numbers.join(", "));
    if (advice == PhotoAdvice::NoWriting) sentences << tr("No writing was found.");
    if (advice == PhotoAdvice::TooSmall)
      sentences << tr(
          "The writing is too small. Take the picture from closer, so that the page fills it.");
    if (advice == PhotoAdvice::Blurred)
      sentences << tr(
          "The writing is blurred. Take the picture in more light, hold still, and tap the page to "
          "focus.");
  }
  return sentences.join(' ');
}

}  // namespace olai::ui
