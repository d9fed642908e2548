#pragma once

#include <optional>

#include "core/picture/plane.h"

namespace olai {

/// Where the sheet is in a picture.
struct Paper {
  /// Small, and to be stretched over the picture: full on the paper, and 0 off it and at its rim.
  Plane cover;
  /// Empty unless enough of its edges show to tell its perspective.
  std::optional<Quad> corners;
};

/// `writing` covers the picture at any size, and is not 0 where there are marks as dark as
/// writing. Empty if the paper fills the picture, or cannot be told from what it lies on.
std::optional<Paper> findPaper(const Picture& picture, const Plane& writing, bool lightOnDark);

}  // namespace olai
