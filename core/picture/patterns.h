#pragma once

#include <optional>

#include "core/picture/plane.h"

namespace olai {

/// Small, and to be stretched over the tone: full where there is no bare patch far and wide, as on
/// cloth, gravel or a halftone. Writing always leaves some, between its lines and its words.
Plane patternsIn(const Plane& tone);

/// The same picture with a plain desk for a patterned one, whose marks would outweigh the writing.
/// Empty if no pattern reaches its frame.
std::optional<Picture> onPlainDesk(const Picture& picture, const Plane& patterns);

/// Where photographs and other shaded pictures are printed on a straightened sheet, in its pixels.
/// `patterns` is stretched over it.
std::vector<Box> printedPicturesOn(const Plane& tone, const Plane& patterns);

}  // namespace olai
