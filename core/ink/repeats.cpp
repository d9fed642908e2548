#include "core/ink/repeats.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights: how far a second pass strays at most, and on average.
constexpr double kFurthestRepeat = 0.24;
constexpr double kUsualRepeat = 0.11;
/// A short stroke beside a long one may well be a sign, so it must keep closer: this share of its
/// own size.
constexpr double kRepeatOfOwnSize = 0.07;
/// Strokes of one size are twins from this ratio of their lengths on.
constexpr double kTwinLength = 0.8;
/// A curved stroke's twin of the same shape, to within this share of its size, may lie this share
/// of its narrower side away.
constexpr double kSameShape = 0.05;
constexpr double kFurthestCopy = 0.25;
constexpr double kLeastCurving = 1.6;
constexpr std::size_t kRepeatProbes = 13;
/// Bounds the work in a pile of ink.
constexpr std::size_t kMostRivals = 48;

struct Outline {
  Box box;
  double length;
};

bool keepsTo(const Stroke& upper, const Stroke& lower, double usual) {
  double total = 0;
  for (const Point& probe : resample(upper, upper.size() == 1 ? 1 : kRepeatProbes)) {
    const double apart = distanceToStroke(probe, lower);
    if (apart > usual * kFurthestRepeat / kUsualRepeat) return false;
    total += apart;
  }
  return upper.size() == 1 || total < usual * kRepeatProbes;
}

bool isCopyOf(const Stroke& upper, const Stroke& lower, const Outline& outline) {
  const Box& box = outline.box;
  const Box other = boundsOf(lower);
  const Point shift{other.midX() - box.midX(), other.midY() - box.midY()};
  if (outline.length < kLeastCurving * box.extent() ||
      distance({}, shift) >= kFurthestCopy * std::min(box.width(), box.height()))
    return false;
  return keepsTo(shifted({upper}, shift.x, shift.y).front(), lower, kSameShape * box.extent());
}

}  // namespace

Indices strokesGoneOver(const Ink& ink, double unit, const Indices& groups) {
  std::vector<Outline> outlines;
  for (const Stroke& stroke : ink) outlines.push_back({boundsOf(stroke), lengthOf(stroke)});
  const auto liesOn = [&](std::size_t upper, std::size_t lower) {
    const auto& [box, length] = outlines[upper];
    const bool twin = length >= kTwinLength * outlines[lower].length;
    const double usual = twin ? (length == 0 ? kUsualRepeat / 2 : kUsualRepeat) * unit
                              : std::min(kUsualRepeat * unit, kRepeatOfOwnSize * box.extent());
    const Box reach = outlines[lower].box.grown(usual * kFurthestRepeat / kUsualRepeat);
    if (twin && kTwinLength * length <= outlines[lower].length &&
        isCopyOf(ink[upper], ink[lower], outlines[upper]))
      return true;
    return reach.contains({box.left, box.top}) && reach.contains({box.right, box.bottom}) &&
           keepsTo(ink[upper], ink[lower], usual);
  };
  Indices hosts = allIndices(ink.size());
  Indices order = hosts;
  const auto placeOf = [&](std::size_t stroke) { return outlines[stroke].box.left; };
  std::ranges::stable_sort(order, {}, placeOf);
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Box reach = outlines[order[i]].box.grown(kFurthestRepeat * unit);
    std::size_t rivals = 0;
    for (std::size_t j = i + 1;
         j < order.size() && placeOf(order[j]) <= reach.right && rivals < kMostRivals; ++j) {
      if (!reach.meets(outlines[order[j]].box)) continue;
      ++rivals;
      const auto [first, second] = std::minmax(order[i], order[j]);
      if (hosts[first] != first || hosts[second] != second ||
          (!groups.empty() && groups[first] != groups[second]))
        continue;
      if (liesOn(second, first)) {
        hosts[second] = first;
      } else if (liesOn(first, second)) {
        hosts[first] = second;
      }
    }
  }
  for (std::size_t& host : hosts) {
    while (hosts[host] != host) host = hosts[host];
  }
  return hosts;
}

}  // namespace olai
