#pragma once

#include "core/ink/ink.h"

namespace olai {

/// Cuts off the short, straight flicks that a pen makes as it lands and leaves. Letters have such
/// ends too, so they go only where many strokes have them. `unit` is the height of a letter.
void cutHooks(Ink& ink, double unit);

}  // namespace olai
