#pragma once

#include <optional>

#include "core/layout/rule_lines.h"
#include "core/picture/plane.h"

namespace olai {

/// The fold between two facing pages on a straightened sheet: a valley of shadow across its middle,
/// which the writing keeps clear of. The two planes have one size, and `letter` is in their pixels.
std::optional<RuleLine> spineOn(const Plane& tone, const Plane& darkness, double letter);

}  // namespace olai
