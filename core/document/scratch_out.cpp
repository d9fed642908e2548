#include "core/document/scratch_out.h"

#include <algorithm>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr std::size_t kLeastPasses = 5;
/// Chord over path length.
constexpr double kStraightness = 0.93;
/// The cosine of the widest angle between two passes, about 50°.
constexpr double kSharpTurn = 0.65;

/// As shares of the stroke's width: how far a line may stray, and how far it may rise.
constexpr double kLineWaver = 0.05;
constexpr double kSteepestLine = 0.45;
/// Loops turn this often in one direction, and seldom the other way.
constexpr double kLeastLoops = 2.6;
constexpr double kLoopRegularity = 0.75;

/// Where the pen turns back along a direction, and the stroke's two ends.
Indices turningPoints(const Stroke& points, const Point& direction) {
  std::vector<double> along;
  for (const Point& point : points) along.push_back(point.x * direction.x + point.y * direction.y);
  const auto [low, high] = std::minmax_element(along.begin(), along.end());
  const double swing = 0.2 * (*high - *low);
  Indices turns{0};
  std::size_t extreme = 0;
  double sign = 0;
  for (std::size_t i = 1; i < along.size(); ++i) {
    const double step = along[i] - along[extreme];
    if (sign * step > 0) {
      extreme = i;
    } else if (std::abs(step) > swing) {
      if (sign != 0) turns.push_back(extreme);
      sign = step > 0 ? 1 : -1;
      extreme = i;
    }
  }
  turns.push_back(points.size() - 1);
  return turns;
}

bool zigzagsAlong(const Stroke& points, const Point& direction, std::size_t leastPasses) {
  const Indices turns = turningPoints(points, direction);
  std::size_t passes = 0;
  double length = 0;
  for (std::size_t i = 2; i < turns.size(); ++i) {
    const Point& from = points[turns[i - 1]];
    const Point& to = points[turns[i]];
    const double path = lengthOf(Stroke(&from, &to + 1));
    const double chord = distance(from, to);
    const Point& before = points[turns[i - 2]];
    const double cosine =
        ((before.x - from.x) * (to.x - from.x) + (before.y - from.y) * (to.y - from.y)) /
        (chord * distance(before, from));
    if (!(chord >= kStraightness * path && cosine >= kSharpTurn)) continue;
    ++passes;
    length += path;
  }
  const double first = lengthOf(Stroke(points.data(), points.data() + turns[1] + 1));
  return passes + 1 >= leastPasses && length > 0.85 * (lengthOf(points) - first) &&
         length > 0.45 * first * static_cast<double>(leastPasses - 1);
}

}  // namespace

bool isScratchOut(const Stroke& stroke) {
  const double extent = boundsOf(stroke).extent();
  if (extent <= 0) return false;
  const Stroke points = resampleByStep(stroke, extent / 60);
  return zigzagsAlong(points, {1, 0}, kLeastPasses) || zigzagsAlong(points, {0, 1}, kLeastPasses);
}

StrikeShape strikeShapeOf(const Stroke& stroke) {
  const Box box = boundsOf(stroke);
  if (box.extent() <= 0) return StrikeShape::None;
  if (isScratchOut(stroke)) return StrikeShape::Zigzag;
  if (box.height() > box.width()) return StrikeShape::None;
  const Stroke points = resampleByStep(stroke, box.extent() / 60);
  const bool straight = std::ranges::all_of(points, [&](const Point& point) {
    return distanceToSegment(point, stroke.front(), stroke.back()) < kLineWaver * box.width();
  });
  if (straight && lengthOf(points) < 1.3 * box.width())
    return box.height() < kSteepestLine * box.width() ? StrikeShape::Line : StrikeShape::None;
  if (zigzagsAlong(points, {1, 0}, 2)) return StrikeShape::Passes;
  const Turning turning = turningOf(cornersOf(stroke, box.height() / 25));
  return std::abs(turning.net) > std::max(kLeastLoops, kLoopRegularity * turning.total)
             ? StrikeShape::Loops
             : StrikeShape::None;
}

}  // namespace olai
