#pragma once

#include <array>

#include "core/picture/tracing.h"

namespace olai {

/// The two pages of a spread, each by itself and flat: the left one first or, if the spine is
/// level, the upper one. Precondition: the picture's tracing has a spine.
std::array<Picture, 2> facingPagesOf(const Picture& picture, const Tracing& tracing);

}  // namespace olai
