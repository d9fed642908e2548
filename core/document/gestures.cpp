#include "core/document/gestures.h"

#include <algorithm>

#include "core/document/crossing_out.h"
#include "core/document/flow.h"
#include "core/ink/cleaning.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/moments.h"

namespace olai {
namespace {

/// Lengths are in the heights of a word's plain letters.
/// An upright line reaches this far above and below the middle, and past the word's ink beside it.
constexpr double kUprightReach = 1.0;
constexpr double kLeastUpright = 2.8;
constexpr double kUprightLean = 0.3;
constexpr double kInkBeside = 0.5;
/// Each half of a split word is at least this wide.
constexpr double kNarrowestHalf = 0.9;
/// An arc's ends are this far under the middle at least and at most, and reach this near each word.
constexpr double kArcHighest = 0.3;
constexpr double kArcLowest = 1.8;
constexpr double kArcShortfall = 0.1;
constexpr double kArcLeastDepth = 0.12;
constexpr double kShortestGap = 0.8;
/// As a share of a stroke's extent.
constexpr double kGestureTolerance = 0.09;

struct Letters {
  double middle;
  double unit;
};

Letters lettersOf(const Word& word) {
  const Moments moments = Moments::of(cleanInk(word.ink).ink);
  return {moments.y, moments.spreadAbout(moments.slope()) / kSpreadOfXHeight};
}

bool standsThrough(const Point& top, const Point& bottom, const Word& word) {
  if (word.place.middle < top.y || word.place.middle > bottom.y ||
      std::abs(top.x - bottom.x) > kUprightLean * (bottom.y - top.y))
    return false;
  const auto [middle, unit] = lettersOf(word);
  const double x = (top.x + bottom.x) / 2;
  Box beside;
  for (const Stroke& stroke : word.ink)
    beside.add(boundsOf(clipToColumn(stroke, x - kInkBeside * unit, x + kInkBeside * unit)));
  return bottom.y - top.y > kLeastUpright * unit &&
         top.y < std::min(middle - kUprightReach * unit, beside.top) &&
         bottom.y > std::max(middle + kUprightReach * unit, beside.bottom);
}

Change splitBy(NotePage& page, const Stroke& corners) {
  if (corners.size() != 2) return {};
  const Point top = std::ranges::min(corners[0], corners[1], {}, &Point::y);
  const Point bottom = std::ranges::max(corners[1], corners[0], {}, &Point::y);
  for (const auto& [id, word] : page.words()) {
    const double x =
        std::lerp(top.x, bottom.x, (word->place.middle - top.y) / (bottom.y - top.y + 1e-30));
    const double room = std::min(x - word->place.box.left, word->place.box.right - x);
    if (!word->drawing && word->ink.size() > 2 && room > kNarrowestHalf * word->place.unit &&
        standsThrough(top, bottom, *word))
      return splitWordAt(page, WordId(id), x);
  }
  return {};
}

/// The neighbours in a line for which `holds` is true.
template <typename Test>
std::pair<SharedWord, SharedWord> neighboursWhere(const NotePage& page, const Test& holds) {
  for (const std::vector<SharedWord>& line : page.lines()) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (holds(i > 0 ? line[i - 1].get() : nullptr, *line[i]))
        return {i > 0 ? line[i - 1] : nullptr, line[i]};
    }
  }
  return {};
}

Change joinBy(NotePage& page, const Stroke& stroke, const Stroke& corners) {
  const Box box = boundsOf(stroke);
  const Point left = std::ranges::min(stroke.front(), stroke.back(), {}, &Point::x);
  const Point right = std::ranges::max(stroke.back(), stroke.front(), {}, &Point::x);
  const Turning turning = turningOf(corners);
  const double depth = box.bottom - std::max(left.y, right.y);
  if (right.x - left.x < 0.85 * box.width() || depth < kArcLeastDepth * box.width() ||
      depth < box.height() / 2 || box.height() > box.width() || turning.total > 0.55 ||
      turning.total > std::abs(turning.net) + 0.05)
    return {};
  const auto pair = neighboursWhere(page, [&, from = left, to = right](const Word* first,
                                                                       const Word& second) {
    if (first == nullptr || first->ink.size() + second.ink.size() < 4 ||
        !first->place.box.grown(first->place.unit).meets(box) || from.x < first->place.box.left ||
        to.x > second.place.box.right || second.place.box.left < first->place.box.right)
      return false;
    const auto hangsUnder = [](const Point& end, const Word& word, double shortfall) {
      const auto [middle, unit] = lettersOf(word);
      return end.y > middle + kArcHighest * unit && end.y < middle + kArcLowest * unit &&
             shortfall < kArcShortfall * unit;
    };
    return hangsUnder(from, *first, from.x - first->place.box.right) &&
           hangsUnder(to, second, second.place.box.left - to.x);
  });
  return pair.first ? joinWordWithNext(page, pair.first->id) : Change();
}

Change openGapBy(NotePage& page, const Stroke& corners, double rightEdge) {
  if (corners.size() != 3) return {};
  const Point& foot = corners[1];
  const double width = corners[2].x - foot.x;
  if (std::abs(corners[2].y - foot.y) > kUprightLean * width) return {};
  const double x = (corners[0].x + foot.x) / 2;
  const auto pair = neighboursWhere(page, [&](const Word* before, const Word& word) {
    const double unit = word.place.unit;
    return word.ink.size() > 1 && x < word.place.box.left + unit / 4 &&
           width > kShortestGap * unit &&
           (before != nullptr ? x > before->place.box.right - unit / 4
                              : x > word.place.box.left - 2 * unit) &&
           standsThrough(corners[0], foot, word);
  });
  return pair.second ? openGap(page, pair.second->id, width, rightEdge) : Change();
}

}  // namespace

PenStep applyPen(NotePage& page, Stroke given, double rightEdge, const Brush& brush) {
  if (given.size() < 2 || brush.kind != Brush::Kind::Writing || brush.isTraced)
    return {PenMeaning::Ink, addStroke(page, std::move(given), brush)};
  const Stroke stroke = cleanStroke(given);
  if (const Selection struck = strokesCrossedOut(page, stroke); !struck.empty()) {
    Box box;
    for (const auto& [id, strokes] : struck) box.add(boundsOf(select(page.find(id)->ink, strokes)));
    PenStep step{PenMeaning::CrossOut, eraseStrokes(page, struck)};
    page.markCrossedOut(box);
    return step;
  }
  if (repeatsCrossingOut(page, stroke)) return {PenMeaning::CrossOut, {}};
  const Stroke corners = cornersOf(stroke, kGestureTolerance * boundsOf(stroke).extent());
  if (Change change = splitBy(page, corners); !change.empty()) return {PenMeaning::Split, change};
  if (Change change = openGapBy(page, corners, rightEdge); !change.empty())
    return {PenMeaning::OpenGap, change};
  if (Change change = joinBy(page, stroke, corners); !change.empty())
    return {PenMeaning::Join, change};
  return {PenMeaning::Ink, addStroke(page, std::move(given), brush)};
}

}  // namespace olai
