#pragma once

#include "core/page/track.h"

namespace olai {

/// Longer lines show by themselves where they run.
bool isShort(const Track& line);
/// Whether both are a few letters at least, and the first stands clear above the second.
bool isAbove(const Track& upper, const Track& lower);

/// The runs of these strokes that the pen wrote one under the other, going back to the left between
/// them. Short lines that touch, as in a list, have little else to tell them apart. Ink in any
/// other order has none.
std::vector<Indices> rowsByPenOrder(const PageStrokes& page, const Indices& strokes);

}  // namespace olai
