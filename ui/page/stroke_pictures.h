#pragma once

#include <QImage>
#include <unordered_map>

#include "core/ink/ink.h"

class QPainter;

namespace olai::ui {

/// Remembers the shapes of the strokes drawn last. The word in hand is drawn again at each pen-up,
/// often in other colours, and curves cost far more than copies.
class StrokePictures {
 public:
  /// The painter is in pixels, `scale` of them for each unit of the page.
  void paint(QPainter& painter, const Stroke& stroke, double scale, const QColor& colour,
             double width);

 private:
  std::unordered_map<std::uint64_t, QImage> pictures_;
  qsizetype bytes_ = 0;
};

}  // namespace olai::ui
