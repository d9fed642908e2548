#pragma once

#include "core/ink/ink.h"

namespace olai {

/// A smoothing spline through the points, after Whittaker (On a new method of graduation), point
/// for point. Wiggles shorter than about six times `reach` go; unlike a moving average, it hardly
/// shrinks a loop or the stroke's ends. At a sharp bend it reaches less far, so corners stay.
Stroke smoothed(const Stroke& stroke, double reach);

/// Without repeated points, and without those that leap away from the line and straight back.
Stroke withoutStrayPoints(const Stroke& stroke);

}  // namespace olai
