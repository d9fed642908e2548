#pragma once

#include <fmt/core.h>

#include <functional>
#include <string>

#include "core/ink/ink.h"

namespace olai {

/// Where a point of the unit square goes when that is turned clockwise, with y downward.
inline Point turnedInSquare(Point point, int quarters) {
  for (int turn = 0; turn < (quarters % 4 + 4) % 4; ++turn) point = {1 - point.y, point.x};
  return point;
}

/// The six numbers by which a PDF states that affine map.
inline std::string matrixOf(const std::function<Point(const Point&)>& map) {
  const Point origin = map({0, 0});
  const Point across = map({1, 0});
  const Point up = map({0, 1});
  return fmt::format("{:.5f} {:.5f} {:.5f} {:.5f} {:.3f} {:.3f}", across.x - origin.x,
                     across.y - origin.y, up.x - origin.x, up.y - origin.y, origin.x, origin.y);
}

}  // namespace olai
