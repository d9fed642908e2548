#pragma once

#include "core/ink/ink.h"

namespace olai {

/// Lines from top to bottom, each as its words' strokes, found without reading them. Drawings come
/// last, together, as a line of one word. `usualHeight` is as in Page.
std::vector<std::vector<Indices>> wordsByGaps(const Ink& ink, double usualHeight = 0);

}  // namespace olai
