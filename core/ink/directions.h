#pragma once

#include <vector>

#include "core/ink/ink.h"

namespace olai {

/// How much ink runs in each of four directions, in each cell of a grid of six by five over a
/// symbol. The 120 numbers do not depend on the order or the direction of the strokes.
std::vector<float> directionMap(const Ink& symbol);

}  // namespace olai
