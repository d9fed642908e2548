#pragma once

#include <cmath>

#include "core/ink/geometry.h"

namespace olai::test {

/// With a point every two pixels, as a pen gives them.
inline Stroke through(const Stroke& corners) { return resampleByStep(corners, 2); }

inline Stroke frameOf(const Box& box) {
  return through({{box.left, box.top},
                  {box.right, box.top},
                  {box.right, box.bottom},
                  {box.left, box.bottom},
                  {box.left, box.top}});
}

/// `turns` ellipses, whose centre moves by `advance` in all.
inline Stroke loops(const Point& centre, double across, double up, double turns = 1,
                    double advance = 0) {
  Stroke stroke;
  const int count = static_cast<int>(48 * turns);
  for (int i = 0; i <= count; ++i) {
    const double angle = 2 * M_PI * turns * i / count;
    stroke.push_back({centre.x + advance * i / count + across * std::cos(angle),
                      centre.y + up * std::sin(angle)});
  }
  return stroke;
}

inline Stroke arcUnder(double left, double right, double top) {
  return loops({(left + right) / 2, top}, (right - left) / 2, 14, 0.5);
}

}  // namespace olai::test
