#pragma once

#include "core/ink/ink.h"

namespace olai {

/// For each stroke, whether it only carries on the one before, after the pen has skipped. A pen
/// that skips shows it again and again, so a lone break, which may be meant, is left.
std::vector<bool> carriesOn(const Ink& ink);

}  // namespace olai
