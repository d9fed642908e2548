#pragma once

#include "core/ink/ink.h"

namespace olai {

/// One for each of the line orientations 0°, 45°, 90° and 135°.
constexpr int kRasterChannels = 4;

/// Row by row, channels innermost; values from 0 to 1.
using Raster = std::vector<float>;

/// Draws a stroke group `size` pixels square, blind to stroke order and direction. Ink smaller than
/// `minExtent` is not enlarged to fill the picture, so that a dot stays a dot.
Raster rasterise(const Ink& ink, int size, double minExtent = 0);

/// Adds a stroke that is already in pixels. What falls outside the picture is left out.
void drawStroke(Raster& raster, int width, int height, const Stroke& stroke);

}  // namespace olai
