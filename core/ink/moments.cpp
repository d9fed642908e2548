#include "core/ink/moments.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr double kLevelInkWeight = 0.3;
/// Ink whose variance across is this many times that down gets half of its slope.
constexpr double kSlopeDoubt = 14;

}  // namespace

Moments Moments::of(const Stroke& stroke, double leastWeight) {
  // About the first point, so that ink far from the origin loses no precision.
  const Point& origin = stroke.front();
  Moments sums{leastWeight};
  for (std::size_t i = 1; i < stroke.size(); ++i) {
    const double dx = stroke[i].x - stroke[i - 1].x;
    const double dy = stroke[i].y - stroke[i - 1].y;
    const double x = stroke[i].x - origin.x - dx / 2;
    const double y = stroke[i].y - origin.y - dy / 2;
    const double weight = std::abs(dy) + kLevelInkWeight * std::abs(dx);
    sums = {sums.weight + weight,
            sums.x + weight * x,
            sums.y + weight * y,
            sums.xx + weight * (x * x + dx * dx / 12),
            sums.xy + weight * (x * y + dx * dy / 12),
            sums.yy + weight * (y * y + dy * dy / 12)};
  }
  const double x = sums.x / sums.weight;
  const double y = sums.y / sums.weight;
  return {sums.weight,
          origin.x + x,
          origin.y + y,
          sums.xx / sums.weight - x * x,
          sums.xy / sums.weight - x * y,
          sums.yy / sums.weight - y * y};
}

Moments Moments::of(const Ink& ink) {
  const double leastWeight = 1e-6 * boundsOf(ink).extent() + 1e-30;
  Moments all;
  for (const Stroke& stroke : ink) all.add(of(stroke, leastWeight));
  return all;
}

void Moments::add(const Moments& other, double share) {
  weight += share * other.weight;
  const double part = share * other.weight / weight;
  const double dx = other.x - x;
  const double dy = other.y - y;
  x += part * dx;
  y += part * dy;
  xx += part * (other.xx - xx + (1 - part) * dx * dx);
  xy += part * (other.xy - xy + (1 - part) * dx * dy);
  yy += part * (other.yy - yy + (1 - part) * dy * dy);
}

double Moments::slope(double leastSpread) const {
  const double scatter = std::max(yy - xy * xy / (xx + yy + 1e-30), 0.0);
  return xy / (xx + kSlopeDoubt * (scatter + leastSpread * leastSpread) + 1e-30);
}

double Moments::spreadAbout(double slope) const {
  return std::sqrt(std::max(yy - 2 * slope * xy + slope * slope * xx, 0.0));
}

}  // namespace olai
