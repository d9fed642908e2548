#pragma once

#include <cstdint>

#include "core/ink/ink.h"

namespace olai {

/// A black and white picture. Its outermost pixels must stay blank.
struct Bitmap {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> pixels;

  Bitmap(int columns, int rows)
      : width(columns), height(rows), pixels(static_cast<std::size_t>(columns) * rows) {}
  std::uint8_t& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
};

/// Wears every shape down to a line one pixel wide, keeping its holes and its ends.
void thin(Bitmap& bitmap);

/// The lines of a thinned picture between their ends and junctions, in pixel coordinates. Lines
/// that meet share that end point exactly. Side twigs shorter than `twigLength` are dropped.
Ink branchesOf(const Bitmap& skeleton, double twigLength);

/// The way clockwise round the outside of each connected figure, from left to right.
Ink outlinesOf(Bitmap bitmap);

/// Joins branches into pen-like strokes: from the left, going straight on at each junction.
Ink walkBranches(const Ink& branches, double lookAhead);

}  // namespace olai
