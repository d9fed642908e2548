#pragma once

#include "core/layout/clumps.h"

namespace olai {

/// The figures that the `drawn` strokes make, each with a cell for each of its labels, whose marks
/// are taken out of `free`. Rules, specks, and frames or rings around writing are no figures.
std::vector<PlanRegion> figuresAmong(const PageMarks& page, const Indices& drawn,
                                     const Levelling& level, Indices& free);

}  // namespace olai
