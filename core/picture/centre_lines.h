#pragma once

#include "core/picture/shading.h"

namespace olai {

/// The lines that a pen would draw to make the writing in a plane of darkness, in its pixels and
/// roughly from left to right. Blotches, faint marks and specks far from any letter are left out.
Ink centreLinesOf(const Plane& darkness, const MarkSizes& sizes);

}  // namespace olai
