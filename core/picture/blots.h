#pragma once

#include "core/picture/plane.h"

namespace olai {

/// Pixels that hang together, corners included.
struct Blot {
  /// The pixels from `left` up to, but without, `right`.
  struct Row {
    int y;
    int left;
    int right;
  };

  /// From the top.
  std::vector<Row> rows;
  Box box;
  double area = 0;

  /// About the width of the line that would draw it, in pixels.
  double thickness() const;
  int peakIn(const Plane& plane) const;
  /// Sets its pixels, moved so far right and down.
  void paint(Plane& plane, std::uint8_t value, int right = 0, int down = 0) const;
};

/// Of the pixels that are at least `least`.
std::vector<Blot> blotsOf(const Plane& plane, int least);

}  // namespace olai
