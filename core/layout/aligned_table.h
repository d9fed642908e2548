#pragma once

#include "core/layout/strips.h"

namespace olai {

/// The table that has these columns, with no area yet. A line that only goes on with some cells of
/// the row above is no row of its own.
PlanRegion alignedTableOf(const std::vector<TextStrip>& columns);

}  // namespace olai
