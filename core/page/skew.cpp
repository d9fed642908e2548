#include "core/page/skew.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <unordered_map>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In radians.
constexpr double kSkewStep = 0.06;
constexpr int kSkewSteps = 8;
constexpr double kLeastSkew = 0.15;
/// In the heights of a usual stroke.
constexpr double kShortestSkewedLine = 9;
constexpr double kBandHeight = 0.5;
/// How much more the ink must gather in bands at that angle than on the level.
constexpr double kLeastSkewGain = 1.25;
/// Fewer gather at any angle by chance.
constexpr std::size_t kLeastSkewStrokes = 6;
constexpr std::size_t kMostSkewStrokes = 400;

}  // namespace

double skewOf(const PageStrokes& page, const std::vector<Indices>& groups) {
  std::vector<Moments> points;
  std::vector<std::pair<double, double>> heights;
  Box box;
  for (std::size_t i = 0; i < groups.size(); i += groups.size() / kMostSkewStrokes + 1) {
    for (const std::size_t stroke : groups[i]) {
      const StrokeFacts& facts = page[stroke];
      heights.emplace_back(facts.box.height(), facts.rise + 1e-30);
      box.add(facts.box);
      if (facts.figure.empty()) points.push_back(facts.moments);
    }
  }
  const double unit = points.size() < kLeastSkewStrokes ? 0 : weightedMedian(std::move(heights));
  if (!(unit > 1e-6 * box.extent()) || box.width() < kShortestSkewedLine * unit) return 0;
  const auto gatheringAt = [&](double angle) {
    std::unordered_map<std::int64_t, double> bands;
    for (const Moments& point : points) {
      const double band =
          ((point.y - box.top) * std::cos(angle) - (point.x - box.left) * std::sin(angle)) /
          (kBandHeight * unit);
      // Each stroke is spread over three bands, so that their borders do not matter.
      for (const double offset : {-1.0, 0.0, 1.0}) {
        const double at = std::round(band) + offset;
        bands[static_cast<std::int64_t>(at)] += point.weight * (1.5 - std::abs(at - band));
      }
    }
    double sum = 0;
    for (const auto& band : bands) sum += band.second * band.second;
    return sum;
  };
  std::pair best(0.0, 0.0);
  for (int step = -kSkewSteps; step <= kSkewSteps; ++step)
    best = std::max(best, {gatheringAt(step * kSkewStep), step * kSkewStep});
  return std::abs(best.second) > kLeastSkew && best.first > kLeastSkewGain * gatheringAt(0)
             ? best.second
             : 0;
}

}  // namespace olai
