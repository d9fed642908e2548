#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/ink/quad.h"

namespace olai {

/// One byte for each pixel, row by row. The pixel (x, y) covers the square from there to
/// (x + 1, y + 1).
struct Plane {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> values;

  Plane() = default;
  Plane(int columns, int rows, std::uint8_t value = 0)
      : width(columns), height(rows), values(static_cast<std::size_t>(columns) * rows, value) {}

  std::uint8_t* row(int y) { return values.data() + static_cast<std::size_t>(y) * width; }
  const std::uint8_t* row(int y) const {
    return values.data() + static_cast<std::size_t>(y) * width;
  }
  int extent() const { return std::max(width, height); }
  Box box() const { return {0, 0, static_cast<double>(width), static_cast<double>(height)}; }
};

/// Red, green and blue, of one size.
using Picture = std::array<Plane, 3>;

constexpr int kFullByte = 255;

template <typename Number>
std::uint8_t toByte(Number value) {
  return static_cast<std::uint8_t>(std::min<Number>(std::max<Number>(value, 0), kFullByte));
}

/// Replaces each value by `rule` of it and the other plane's. Precondition: they have one size.
template <typename Rule>
Plane combined(Plane plane, const Plane& other, const Rule& rule) {
  std::uint8_t* own = plane.values.data();
  const std::uint8_t* others = other.values.data();
  for (std::size_t i = 0, size = plane.values.size(); i < size; ++i)
    own[i] = toByte(rule(own[i], others[i]));
  return plane;
}

/// Each pixel is the mean of a square of so many a side.
Plane shrunk(const Plane& plane, int factor);
Plane transposed(const Plane& plane);
/// What lies within the quad, stretched to a rectangle. Past the plane's edges it is `outside`.
Plane warped(const Plane& plane, const Quad& part, int width, int height, std::uint8_t outside = 0);
Picture warped(const Picture& picture, const Quad& part, double scale);
/// How many pixels have each value.
std::array<std::size_t, kFullByte + 1> histogramOf(const Plane& plane);
/// The value with this share of the pixels below it, among those of at least `least`.
int quantileOf(const Plane& plane, double share, int least = 0);

}  // namespace olai
