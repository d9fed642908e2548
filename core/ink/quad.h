#pragma once

#include <array>

#include "core/ink/ink.h"

namespace olai {

/// Four corners, clockwise from the one that is the upper left when the content is upright.
using Quad = std::array<Point, 4>;

Quad quadOf(const Box& box);
/// The same corners for content that is turned clockwise by so many quarters.
Quad turnedByQuarters(Quad quad, int quarters);
/// Whether it goes round clockwise with no dent, as a sheet of paper does in any view.
bool isConvex(const Quad& quad);
/// The mean lengths of its opposite sides, as x and y.
Point sizeOf(const Quad& quad);

/// The projection that takes one quad onto another. Precondition: both are convex.
class Perspective {
 public:
  Perspective(const Quad& from, const Quad& to);

  Point operator()(const Point& point) const {
    const double depth = 1 / (matrix_[6] * point.x + matrix_[7] * point.y + matrix_[8]);
    return {(matrix_[0] * point.x + matrix_[1] * point.y + matrix_[2]) * depth,
            (matrix_[3] * point.x + matrix_[4] * point.y + matrix_[5]) * depth, point.time,
            point.pressure};
  }

 private:
  std::array<double, 9> matrix_{};
};

}  // namespace olai
