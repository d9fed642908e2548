#pragma once

#include "core/document/photo.h"
#include "core/picture/plane.h"

namespace olai {

/// In pixels: the longest side of a picture that is kept under a page.
constexpr double kLargestPhoto = 4200;

/// The sheet alone, as it lies under the ink. Throws Error if the picture is damaged.
Picture straightened(const Photo& photo);
Picture straightened(const Picture& whole, const Quad& corners);

/// With white paper, whatever its tint and the light on it. Ink keeps its colour.
Picture whitened(Picture sheet);

}  // namespace olai
