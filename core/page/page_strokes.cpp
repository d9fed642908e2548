#include "core/page/page_strokes.h"

#include <algorithm>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// As shares of a stroke's extent.
constexpr double kFigureTolerance = 0.06;
constexpr double kStraightTolerance = 0.09;
/// A figure has at most this many corners, or else turns one way only, about once round.
constexpr std::size_t kMostFigureCorners = 4;
constexpr double kMostFigureTurns = 1.2;
constexpr double kMostCounterTurns = 0.1;
/// A long word in one stroke is flat too, but has many small turns, and is longer for them.
constexpr double kFineTolerance = 0.012;
constexpr std::size_t kMostFineCorners = 12;
constexpr double kLeastDetour = 1.25;
constexpr std::size_t kMostFound = 400;
constexpr std::size_t kMostTall = 32;

Stroke figureOf(const Stroke& stroke, const Box& box) {
  Stroke corners = cornersOf(stroke, kFigureTolerance * box.extent());
  if (lengthOf(stroke) > kLeastDetour * lengthOf(corners) &&
      cornersOf(stroke, kFineTolerance * box.extent()).size() > kMostFineCorners)
    return {};
  if (cornersOf(corners, kStraightTolerance * box.extent()).size() <= 2)
    return {stroke.front(), stroke.back()};
  const Turning turning = turningOf(corners);
  const bool convex =
      turning.total < kMostFigureTurns && turning.total - std::abs(turning.net) < kMostCounterTurns;
  return corners.size() <= kMostFigureCorners || convex ? corners : Stroke();
}

}  // namespace

PageStrokes::PageStrokes(const Ink& ink, bool hasOrder) : ink_(ink), hasOrder_(hasOrder) {
  std::vector<double> heights{0};
  for (const Stroke& stroke : ink) {
    const Box box = boundsOf(stroke);
    StrokeFacts& facts = facts_.emplace_back(
        StrokeFacts{box, Moments::of(stroke, 1e-30), lengthOf(stroke), 0, figureOf(stroke, box)});
    for (std::size_t i = 1; i < stroke.size(); ++i)
      facts.rise += std::abs(stroke[i].y - stroke[i - 1].y);
    heights.push_back(box.height());
  }
  std::ranges::sort(heights, std::greater());
  usualHeight_ = heights[std::min(kMostTall, heights.size() / 8)];
  for (std::size_t i = 0; i < size(); ++i) {
    if (facts_[i].box.height() > usualHeight_) {
      tall_.push_back(i);
    } else {
      byTop_.emplace_back(facts_[i].box.top, i);
    }
  }
  std::ranges::sort(byTop_);
}

Indices PageStrokes::meeting(const Box& area) const {
  Indices found;
  std::ranges::copy_if(tall_, std::back_inserter(found),
                       [&](std::size_t stroke) { return facts_[stroke].box.meets(area); });
  for (auto next = std::ranges::lower_bound(
           byTop_, std::pair<double, std::size_t>(area.top - usualHeight_, 0));
       next != byTop_.end() && next->first <= area.bottom && found.size() < kMostFound; ++next) {
    if (facts_[next->second].box.meets(area)) found.push_back(next->second);
  }
  return found;
}

}  // namespace olai
