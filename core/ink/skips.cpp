#include "core/ink/skips.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// As shares of the longer stroke's length: the widest break, and the least stretch that shows
/// which way the pen went.
constexpr double kWidestBreak = 0.75;
constexpr double kLeastBearing = 0.2;
/// The cosine of the sharpest turn on either side of a break.
constexpr double kStraightOn = 0.6;
/// A pen skips where this share of the lifts within so many strokes go straight on, and so many.
constexpr std::size_t kLiftsAround = 10;
constexpr double kSkippingShare = 0.25;
constexpr std::size_t kLeastSkips = 4;
/// In the usual break of such a pen: the widest at a corner, and on a straight line.
constexpr double kBreakAtCorner = 1.9;
constexpr double kBreakOnLine = 2.5;

struct Lift {
  double gap = 0;
  bool straightOn = false;
};

template <typename Iterator>
Point pointAway(Iterator first, Iterator last, double reach) {
  const auto found = std::find_if(
      first, last, [&](const Point& point) { return distance(*first, point) > reach; });
  return found != last ? *found : *std::prev(last);
}

bool goesStraight(const Point& from, const Point& to, const Point& nextFrom, const Point& nextTo) {
  return (to.x - from.x) * (nextTo.x - nextFrom.x) + (to.y - from.y) * (nextTo.y - nextFrom.y) >
         kStraightOn * distance(from, to) * distance(nextFrom, nextTo);
}

Lift liftBetween(const Stroke& before, const Stroke& after, double size) {
  const Point& left = before.back();
  const Point& landed = after.front();
  const double gap = distance(left, landed);
  if (gap > kWidestBreak * size) return {gap};
  const double reach = kLeastBearing * std::min(size, 3 * gap + 4 * distance(left, before.front()));
  const Point behind = pointAway(before.rbegin(), before.rend(), reach);
  const Point ahead = pointAway(after.begin(), after.end(), reach);
  if (gap < reach / 4) return {gap, goesStraight(behind, left, landed, ahead)};
  return {gap,
          goesStraight(behind, left, left, landed) && goesStraight(left, landed, landed, ahead)};
}

}  // namespace

std::vector<bool> carriesOn(const Ink& ink) {
  std::vector<Lift> lifts(ink.size());
  double lastSize = 0;
  for (std::size_t i = 0; i < ink.size(); ++i) {
    const Box box = boundsOf(ink[i]);
    const double size = std::hypot(box.width(), box.height());
    if (i > 0) lifts[i] = liftBetween(ink[i - 1], ink[i], std::max(size, lastSize));
    lastSize = size;
  }
  std::vector<bool> carried(ink.size());
  std::vector<double> breaks;
  for (std::size_t i = 1; i < ink.size(); ++i) {
    const std::size_t first = i > kLiftsAround ? i - kLiftsAround : 1;
    const std::size_t end = std::min(i + kLiftsAround + 1, ink.size());
    breaks.clear();
    for (std::size_t other = first; other < end; ++other) {
      if (lifts[other].straightOn) breaks.push_back(lifts[other].gap);
    }
    if (breaks.size() < kLeastSkips ||
        static_cast<double>(breaks.size()) < kSkippingShare * static_cast<double>(end - first))
      continue;
    std::ranges::sort(breaks);
    carried[i] = lifts[i].gap <=
                 (lifts[i].straightOn ? kBreakOnLine : kBreakAtCorner) * breaks[breaks.size() / 2];
  }
  return carried;
}

}  // namespace olai
