#pragma once

#include <string>

#include "core/ink/quad.h"

namespace olai {

/// The picture that a page's ink was traced from.
struct Photo {
  /// All of it, reduced, and without any data but its pixels.
  std::string jpeg;
  /// The sheet, in those pixels.
  Quad corners{};
  /// Where the straightened sheet lies on the page.
  Box place{};
};

}  // namespace olai
