#pragma once

#include "core/ink/ink.h"

namespace olai {

/// For each stroke, the one that it merely goes over again; itself if there is none. Of two that
/// lie on each other the first stays. `unit` is the height of a letter, and `groups` is as in
/// CleaningHints.
Indices strokesGoneOver(const Ink& ink, double unit, const Indices& groups);

}  // namespace olai
