#pragma once

#include "core/layout/clumps.h"
#include "core/layout/rule_lines.h"

namespace olai {

/// Parts clumps by the white between them, and gives their regions in reading order. A solid one
/// gives its own of `solids`. The others have no area yet. No two regions share a zone, but for the
/// passages of one text.
std::vector<PlanRegion> regionsByWhiteSpace(const std::vector<Clump>& clumps,
                                            std::vector<PlanRegion> solids,
                                            const std::vector<RuleLine>& uprights, bool hasOrder);

/// The clumps as one table, whether they look like one or not.
PlanRegion tableByWhiteSpace(const std::vector<Clump>& clumps,
                             const std::vector<RuleLine>& uprights);

}  // namespace olai
