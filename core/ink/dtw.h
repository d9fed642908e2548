#pragma once

#include "core/ink/ink.h"

namespace olai {

struct WarpStep {
  std::size_t first;
  std::size_t second;
  double distance;
};

/// The cheapest dynamic time warping path from the first points of both to their last.
std::vector<WarpStep> warpingPath(const Stroke& first, const Stroke& second);

}  // namespace olai
