#include "ui/page/page_picture.h"

#include <QPainter>

#include "core/base/error.h"
#include "core/picture/picture_file.h"
#include "core/picture/straightening.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {
namespace {

template <typename Decode>
QImage decodedImage(const Decode& decode) {
  try {
    const Picture picture = decode();
    QImage image(picture[0].width, picture[0].height, QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
      auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
      for (int x = 0; x < image.width(); ++x)
        row[x] = qRgb(picture[0].row(y)[x], picture[1].row(y)[x], picture[2].row(y)[x]);
    }
    return image;
  } catch (const Error&) {
    return {};
  }
}

}  // namespace

QImage imageOf(const Photo& photo) {
  return decodedImage([&] { return straightened(photo); });
}

QImage wholeImageOf(const Photo& photo) {
  return decodedImage([&] { return pictureOfJpeg(photo.jpeg); });
}

QImage imageOf(const NotePage& page, const Box& area, double scale) {
  QImage image((toQt(area).size() * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.scale(scale, scale);
  painter.translate(-area.left, -area.top);
  Drawing strokes = page.strokes();
  if (page.photo()) {
    const QRectF place = toQt(page.photo()->place);
    painter.drawImage(place, imageOf(*page.photo())
                                 .scaled((place.size() * scale).toSize(), Qt::IgnoreAspectRatio,
                                         Qt::SmoothTransformation));
    std::erase_if(strokes, [](const DrawnStroke& stroke) { return stroke.brush.isTraced; });
  }
  for (DrawnStroke& stroke : strokes)
    stroke.brush.width = std::max(stroke.brush.lineWidth(), 0.7 / scale);
  paintDrawing(painter, strokes, PageColours());
  return image;
}

Box sheetOf(const NotePage& page) {
  constexpr double kMargin = 24;
  Box box = page.paper();
  box.add(page.bounds().grown(box.empty() ? kMargin : 0));
  return box.empty() ? Box{0, 0, kMargin, kMargin} : box;
}

QImage thumbnailOf(const NotePage& page, QSize size) {
  const Box sheet = sheetOf(page);
  const double scale =
      size.width() / (page.photo() ? sheet.width() : std::max(sheet.width(), kA4Page.width()));
  return imageOf(
      page,
      {sheet.left, sheet.top, sheet.left + size.width() / scale, sheet.top + size.height() / scale},
      scale);
}

}  // namespace olai::ui
