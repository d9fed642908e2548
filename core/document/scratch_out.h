#pragma once

#include "core/ink/ink.h"

namespace olai {

/// Whether the stroke is a zigzag of five or more long, straight passes. Loops, however many, have
/// curved sides and do not count.
bool isScratchOut(const Stroke& stroke);

/// The shapes with which people cross out. Letters have them too, so each needs ink under it.
enum class StrikeShape { None, Line, Passes, Loops, Zigzag };
StrikeShape strikeShapeOf(const Stroke& stroke);

}  // namespace olai
