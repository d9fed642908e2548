#include "core/ink/directions.h"

#include <cmath>
#include <numbers>

#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr int kColumns = 6;
constexpr int kRows = 5;
constexpr int kDirections = 4;
/// In the symbol's extent.
constexpr double kSamplingStep = 0.04;
/// Half the grid's side, in standard deviations of the ink.
constexpr double kGridReach = 1.8;
/// In cells.
constexpr double kBlur = 0.52;
/// A thin symbol is stretched to fill the grid only so far.
constexpr double kLeastAspect = 0.35;
/// The map's length, at which it suits the kernel width of the papers' own features.
constexpr float kMapLength = 2.2F;

struct Step {
  Point middle;
  Point along;
};

std::vector<Step> stepsOf(const Ink& symbol) {
  const double size = kSamplingStep * std::max(boundsOf(symbol).extent(), 1e-9);
  std::vector<Step> steps;
  for (const Stroke& stroke : symbol) {
    const Stroke points = resampleByStep(stroke, size);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Point& before = points[i > 0 ? i - 1 : i];
      const Point& after = points[std::min(i + 1, points.size() - 1)];
      steps.push_back({points[i], {after.x - before.x, after.y - before.y}});
    }
  }
  return steps;
}

}  // namespace

std::vector<float> directionMap(const Ink& symbol) {
  const std::vector<Step> steps = stepsOf(symbol);
  const auto count = static_cast<double>(steps.size());
  Point mean;
  Point spread{1e-18, 1e-18};
  for (const Step& step : steps)
    mean = {mean.x + step.middle.x / count, mean.y + step.middle.y / count};
  for (const Step& step : steps) {
    spread.x += std::pow(step.middle.x - mean.x, 2) / count;
    spread.y += std::pow(step.middle.y - mean.y, 2) / count;
  }
  const double width =
      2 * kGridReach * std::max(std::sqrt(spread.x), kLeastAspect * std::sqrt(spread.y));
  const double height =
      2 * kGridReach * std::max(std::sqrt(spread.y), kLeastAspect * std::sqrt(spread.x));
  const auto nearness = [](double offset, int cells, int cell) {
    return std::exp(-0.5 * std::pow(((offset + 0.5) * cells - cell - 0.5) / kBlur, 2));
  };

  std::vector<float> map(std::size_t{kColumns} * kRows * kDirections);
  float total = 1e-12F;
  for (const Step& step : steps) {
    const double turns = std::atan2(step.along.y / height, step.along.x / width) / std::numbers::pi;
    const double direction = (turns + 1) * kDirections;
    const auto lower = static_cast<int>(direction);
    for (int row = 0; row < kRows; ++row) {
      const double inRow = nearness((step.middle.y - mean.y) / height, kRows, row);
      for (int column = 0; column < kColumns; ++column) {
        const double weight = inRow * nearness((step.middle.x - mean.x) / width, kColumns, column);
        const int cell = (row * kColumns + column) * kDirections;
        map[cell + lower % kDirections] += static_cast<float>(weight * (lower + 1 - direction));
        map[cell + (lower + 1) % kDirections] += static_cast<float>(weight * (direction - lower));
        total += static_cast<float>(weight);
      }
    }
  }
  for (float& value : map) value = kMapLength * std::sqrt(value / total);
  return map;
}

}  // namespace olai
