#include "core/ink/smoothing.h"

#include <utility>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In points. Beyond this the equations lose their precision.
constexpr double kLongestSplineReach = 200;
/// A stray point is this much further from its neighbours than nearly any point is from the next,
/// and than they are from each other.
constexpr double kLeapOverStep = 4;
constexpr double kLongStepRank = 0.8;
constexpr double kLeapOverShortcut = 2;
constexpr std::size_t kLeastPointsToJudge = 6;

/// The spline gives way where it bends with a radius of less than so many times its reach.
constexpr double kCornerRadius = 2.5;

/// Minimises the squared distances plus each point's stiffness times its squared second difference.
/// The equations have five diagonals, and are solved by Cholesky's method.
Stroke splineThrough(Stroke points, const std::vector<double>& stiffness) {
  const std::size_t count = points.size();
  const auto bends = [&](std::size_t first) {
    return first < count - 2 ? stiffness[first + 1] : 0;
  };
  struct Row {
    double inverse = 0, next = 0, afterNext = 0;
  };
  std::vector<Row> rows(count);
  Row last;
  Row older;
  double lastPivot = 0;
  double olderPivot = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const double pivot = 1 + bends(i) + 4 * bends(i - 1) + bends(i - 2) -
                         last.next * last.next * lastPivot -
                         older.afterNext * older.afterNext * olderPivot;
    const double inverse = 1 / pivot;
    rows[i] = {inverse,
               (-2 * (bends(i) + bends(i - 1)) - last.next * last.afterNext * lastPivot) * inverse,
               bends(i) * inverse};
    const Point& one = points[i > 0 ? i - 1 : 0];
    const Point& two = points[i > 1 ? i - 2 : 0];
    points[i].x -= last.next * one.x + older.afterNext * two.x;
    points[i].y -= last.next * one.y + older.afterNext * two.y;
    older = std::exchange(last, rows[i]);
    olderPivot = std::exchange(lastPivot, pivot);
  }
  Point one;
  Point two;
  for (std::size_t i = count; i-- > 0;) {
    const Row& row = rows[i];
    points[i].x = points[i].x * row.inverse - row.next * one.x - row.afterNext * two.x;
    points[i].y = points[i].y * row.inverse - row.next * one.y - row.afterNext * two.y;
    two = std::exchange(one, points[i]);
  }
  return points;
}

}  // namespace

Stroke smoothed(const Stroke& stroke, double reach) {
  if (stroke.size() < 3 || !(reach > 0)) return stroke;
  // Tremor lengthens the line and so hides how closely the points lie; each round sees more.
  constexpr int kMostRounds = 4;
  constexpr double kSettledShare = 0.9;
  Stroke smooth;
  std::vector<double> stiffness;
  double length = lengthOf(stroke);
  for (int round = 0; round < kMostRounds; ++round) {
    const double points = std::min(
        reach * static_cast<double>(stroke.size() - 1) / (length + 1e-300), kLongestSplineReach);
    stiffness.assign(stroke.size(), points * points * points * points);
    smooth = splineThrough(stroke, stiffness);
    const double before = std::exchange(length, lengthOf(smooth));
    if (length >= kSettledShare * before) break;
  }
  const double step = length / static_cast<double>(stroke.size() - 1) + 1e-300;
  for (std::size_t i = 1; i + 1 < smooth.size(); ++i) {
    const double bend = 2 * distance(smooth[i], interpolate(smooth[i - 1], smooth[i + 1], 0.5));
    const double sharpness = std::min(kCornerRadius * reach * bend / step / step, 1e3);
    stiffness[i] /= 1 + sharpness * sharpness;
  }
  return splineThrough(stroke, stiffness);
}

Stroke withoutStrayPoints(const Stroke& stroke) {
  Stroke points;
  std::vector<double> steps;
  points.reserve(stroke.size());
  steps.reserve(stroke.size());
  for (const Point& point : stroke) {
    const double step = points.empty() ? 0 : distance(points.back(), point);
    if (step > 0) steps.push_back(step);
    if (step > 0 || points.empty()) points.push_back(point);
  }
  if (points.size() < kLeastPointsToJudge) return points;
  std::vector<double> ranked = steps;
  const auto longStep = ranked.begin() + static_cast<std::ptrdiff_t>(
                                             kLongStepRank * static_cast<double>(steps.size() - 3));
  std::ranges::nth_element(ranked, longStep);
  std::size_t kept = 1;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const double leap = i < steps.size() ? std::min(steps[i - 1], steps[i]) : 0;
    if (leap <= kLeapOverStep * *longStep ||
        leap <= kLeapOverShortcut * distance(points[kept - 1], points[i + 1]))
      points[kept++] = points[i];
  }
  points.resize(kept);
  return points;
}

}  // namespace olai
