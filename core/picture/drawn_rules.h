#pragma once

#include "core/picture/shading.h"

namespace olai {

/// The rules of tables and forms in a plane of darkness, dotted ones too, as strokes in its pixels.
/// The paper's own ruling and margins are none. Whatever is left of them in `cleared`, which is the
/// same plane without its long straight lines, is taken out of that.
Ink takeDrawnRules(const Plane& darkness, const MarkSizes& sizes, Plane& cleared);

}  // namespace olai
