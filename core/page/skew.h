#pragma once

#include "core/page/page_strokes.h"

namespace olai {

/// The angle at which a page's lines run, in radians; positive runs downhill. It is 0 unless there
/// are lines long enough to tell, and they are too steep to be followed as they lie.
double skewOf(const PageStrokes& page, const std::vector<Indices>& groups);

}  // namespace olai
