#pragma once

#include "core/page/page_strokes.h"

namespace olai {

/// Marks the rules, boxes, rings and arrows: plain figures that are too large for the letters near
/// them, or that enclose them, with the lines that end on them. `drawn` may have some marked
/// already. A stroke that is `held` is never one.
void markDrawings(const PageStrokes& strokes, const std::vector<bool>& held,
                  std::vector<bool>& drawn);

}  // namespace olai
