#include "core/ink/quad.h"

namespace olai {
namespace {

using Homography = std::array<double, 9>;

/// From the unit square, after Heckbert (Fundamentals of texture mapping and image warping).
Homography projectionOnto(const Quad& quad) {
  const auto& [a, b, c, d] = quad;
  const Point bend{a.x - b.x + c.x - d.x, a.y - b.y + c.y - d.y};
  const double area = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
  const double g = (bend.x * (d.y - c.y) - (d.x - c.x) * bend.y) / area;
  const double h = ((b.x - c.x) * bend.y - bend.x * (b.y - c.y)) / area;
  return {b.x - a.x + g * b.x,
          d.x - a.x + h * d.x,
          a.x,
          b.y - a.y + g * b.y,
          d.y - a.y + h * d.y,
          a.y,
          g,
          h,
          1};
}

/// The inverse but for a factor, which a projection does not feel.
Homography adjugateOf(const Homography& m) {
  const auto at = [&](std::size_t row, std::size_t column) { return m[row % 3 * 3 + column % 3]; };
  Homography inverse{};
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t column = 0; column < 3; ++column)
      inverse[column * 3 + row] = at(row + 1, column + 1) * at(row + 2, column + 2) -
                                  at(row + 1, column + 2) * at(row + 2, column + 1);
  }
  return inverse;
}

}  // namespace

Quad quadOf(const Box& box) {
  return {
      {{box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}}};
}

Quad turnedByQuarters(Quad quad, int quarters) {
  std::rotate(quad.begin(), quad.begin() + (4 - quarters % 4) % 4, quad.end());
  return quad;
}

bool isConvex(const Quad& quad) {
  for (std::size_t i = 0; i < quad.size(); ++i) {
    const Point& a = quad[i];
    const Point& b = quad[(i + 1) % 4];
    const Point& c = quad[(i + 2) % 4];
    if (!((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x) > 0)) return false;
  }
  return true;
}

Point sizeOf(const Quad& quad) {
  return {(distance(quad[0], quad[1]) + distance(quad[3], quad[2])) / 2,
          (distance(quad[0], quad[3]) + distance(quad[1], quad[2])) / 2};
}

Perspective::Perspective(const Quad& from, const Quad& to) {
  const Homography first = adjugateOf(projectionOnto(from));
  const Homography second = projectionOnto(to);
  for (std::size_t i = 0; i < matrix_.size(); ++i) {
    for (std::size_t k = 0; k < 3; ++k) matrix_[i] += second[i / 3 * 3 + k] * first[k * 3 + i % 3];
  }
}

}  // namespace olai
