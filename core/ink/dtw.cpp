#include "core/ink/dtw.h"

namespace olai {

std::vector<WarpStep> warpingPath(const Stroke& first, const Stroke& second) {
  // Row and column 0 are a border that no path can use.
  const std::size_t width = second.size() + 1;
  std::vector<double> costs((first.size() + 1) * width, std::numeric_limits<double>::infinity());
  const auto cost = [&](std::size_t i, std::size_t j) -> double& { return costs[i * width + j]; };
  cost(0, 0) = 0;
  for (std::size_t i = 1; i <= first.size(); ++i) {
    for (std::size_t j = 1; j <= second.size(); ++j) {
      cost(i, j) = distance(first[i - 1], second[j - 1]) +
                   std::min({cost(i - 1, j - 1), cost(i - 1, j), cost(i, j - 1)});
    }
  }
  std::vector<WarpStep> path;
  for (std::size_t i = first.size(), j = second.size(); i > 0 && j > 0;) {
    path.push_back({i - 1, j - 1, distance(first[i - 1], second[j - 1])});
    const double up = cost(i - 1, j);
    const double left = cost(i, j - 1);
    const bool diagonal = cost(i - 1, j - 1) <= std::min(up, left);
    if (diagonal || up <= left) --i;
    if (diagonal || up > left) --j;
  }
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace olai
