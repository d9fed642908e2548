#pragma once

#include "core/ink/ink.h"

namespace olai {

/// Whether the stroke is a zigzag of five or more long, straight passes. Loops, however many, have
/// curved sides and do not count.
bool isScratchOut(const Stroke& stroke);

}  // namespace olai
