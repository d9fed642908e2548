#pragma once

#include <array>

#include "core/ink/retrace.h"

namespace olai {

constexpr std::size_t kHmmFeatures = 10;
constexpr std::size_t kPenUpFrames = 10;
constexpr std::size_t kPenUpDirections = 8;

struct Frame {
  /// Height over the lower core line; normalised first and second derivatives; cosine and sine of
  /// the direction and of the curvature; the pen-up bit.
  std::array<float, kHmmFeatures> features{};
  Point place;
  /// The stroke group that it belongs to or, for a lifted pen, leads to.
  std::size_t group = 0;

  bool penUp() const { return features.back() > 0; }
};

struct CoreLines {
  double upper = 0;
  double lower = 1;
};

/// The mean top and mean bottom of the strokes that cross the ink's mean height.
CoreLines coreLinesOf(const Ink& ink);

/// Which of the eight compass directions, clockwise from east, leads from one point to the other.
std::size_t penUpDirection(const Point& from, const Point& to);

/// The observations for a word. Each group is put in `order` by itself.
std::vector<Frame> framesOf(const std::vector<Ink>& groups, TraceOrder order);

}  // namespace olai
