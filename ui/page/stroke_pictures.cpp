#include "ui/page/stroke_pictures.h"

#include <QPainter>

#include "core/ink/geometry.h"
#include "core/ink/ink_hash.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {

void StrokePictures::paint(QPainter& painter, const Stroke& stroke, double scale,
                           const QColor& colour, double width) {
  constexpr qsizetype kMostBytes = 4'000'000;
  if (bytes_ > kMostBytes) *this = {};
  const QRectF area = toQt(boundsOf(stroke).grown(2 * width));
  const QRect pixels = QRectF(area.topLeft() * scale, area.size() * scale).toAlignedRect();
  std::uint64_t key = mixNumber(mixNumber(hashOf(stroke), scale), width);
  for (const Point& point : stroke) key = mixNumber(key, point.pressure);
  QImage& shape = pictures_[key];
  if (shape.isNull()) {
    shape = QImage(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    shape.fill(Qt::transparent);
    bytes_ += shape.sizeInBytes();
    QPainter own(&shape);
    own.setRenderHint(QPainter::Antialiasing);
    own.translate(-pixels.topLeft());
    own.scale(scale, scale);
    paintStroke(own, stroke, Qt::black, width);
  }
  {
    // An opaque colour leaves the shape as it was.
    QPainter tint(&shape);
    tint.setCompositionMode(QPainter::CompositionMode_SourceIn);
    tint.fillRect(shape.rect(), QColor(colour.rgb()));
  }
  painter.drawImage(pixels.topLeft(), shape);
}

}  // namespace olai::ui
