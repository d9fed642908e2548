#include "core/document/crossing_out.h"

#include <algorithm>

#include "core/document/scratch_out.h"
#include "core/ink/cleaning.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/moments.h"

namespace olai {
namespace {

/// Lengths are in the heights of the plain letters under the stroke.
/// It must be this long and cross their lines this often, in all and for each unit of its length.
constexpr double kShortestStrike = 2.4;
constexpr double kLeastCrossings = 4;
constexpr double kLeastCrossingsPerUnit = 0.7;
/// It runs this near their middle, which an underline, a head stroke or the bar of a t does not.
constexpr double kOffCentre = 0.36;
/// It covers this share of a word, or else is this long.
constexpr double kLeastCover = 0.85;
constexpr double kShortestPartialStrike = 5;
/// The ink under it is at least this long for its own length.
constexpr double kLeastInkUnder = 2.2;
/// Several passes, or loops, cross more often than a line.
constexpr double kLeastBusyCrossings = 8;
/// Going over a letter again runs this near its line, and this nearly the same way (a cosine), for
/// this share of its length.
constexpr double kOverwritingReach = 0.2;
constexpr double kOverwritingCosine = 0.85;
constexpr double kOverwritingShare = 0.75;
/// Or else it has the shape of one stroke there, to within this share of its size.
constexpr double kTwinTolerance = 0.08;
/// A zigzag crosses out what runs through the middle of its passes, at least once for so many of
/// them, or what has no more than this share of its room. Shading stops at the ink around it.
constexpr double kMiddleOfPass = 0.6;
constexpr double kPassesPerCrossing = 2;
constexpr double kSmallUnderZigzag = 0.4;
constexpr double kStrikeOverhang = 0.15;
constexpr std::size_t kStrikeProbes = 21;

template <typename Test>
double shareOf(const Stroke& stroke, const Test& holds) {
  return static_cast<double>(std::ranges::count_if(resample(stroke, kStrikeProbes), holds)) /
         kStrikeProbes;
}

/// The strokes of the words that the stroke touches, as far as they lie in its columns.
Selection strokesUnder(const NotePage& page, const Stroke& stroke, bool zigzag) {
  const Box box = boundsOf(stroke);
  Selection selection;
  for (const auto& [id, word] : page.words()) {
    const WordPlace& place = word->place;
    const Box reach = box.grown(kStrikeOverhang * place.unit);
    const bool through =
        place.middle > reach.top - place.unit / 2 && place.middle < reach.bottom + place.unit / 2;
    if (!place.box.meets(reach) || !through || (word->drawing && !zigzag) || word->isFigure())
      continue;
    for (std::size_t i = 0; i < word->ink.size(); ++i) {
      if (shareOf(word->ink[i], [&](const Point& point) {
            return point.x >= reach.left && point.x <= reach.right;
          }) > 0.5)
        selection[id].push_back(i);
    }
  }
  return selection;
}

/// A stop, a dot or the end of a letter that the stroke fell short of goes with its word.
void takeRemnants(const NotePage& page, Selection& selection, double unit) {
  for (auto& [id, strokes] : selection) {
    const Word& word = *page.find(id);
    const Box struck = boundsOf(select(word.ink, strokes));
    if (word.place.box.width() - struck.width() < unit &&
        lengthOf(word.ink) - lengthOf(select(word.ink, strokes)) < 2 * unit)
      strokes = allIndices(word.ink.size());
  }
}

bool isTwinOf(const Stroke& stroke, Stroke other) {
  const Stroke probes = resample(stroke, kStrikeProbes);
  const Point shift{centroidOf(stroke).x - centroidOf(other).x,
                    centroidOf(stroke).y - centroidOf(other).y};
  other = resample(other, kStrikeProbes);
  double forward = 0;
  double backward = 0;
  for (std::size_t i = 0; i < kStrikeProbes; ++i) {
    const Point moved{probes[i].x - shift.x, probes[i].y - shift.y};
    forward += distance(moved, other[i]);
    backward += distance(moved, other[kStrikeProbes - 1 - i]);
  }
  return std::min(forward, backward) < kTwinTolerance * boundsOf(stroke).extent() * kStrikeProbes;
}

bool runsAlong(const Point& from, const Point& to, const Stroke& line, double reach) {
  const Point middle = interpolate(from, to, 0.5);
  for (std::size_t i = 1; i < line.size(); ++i) {
    const Point& a = line[i - 1];
    const Point& b = line[i];
    if (distanceToSegment(middle, a, b) < reach &&
        std::abs((to.x - from.x) * (b.x - a.x) + (to.y - from.y) * (b.y - a.y)) >
            kOverwritingCosine * distance(from, to) * distance(a, b))
      return true;
  }
  return false;
}

bool goesOver(const Stroke& stroke, const Ink& under, double unit) {
  if (std::ranges::any_of(under, [&](const Stroke& letter) { return isTwinOf(stroke, letter); }))
    return true;
  constexpr std::size_t kSteps = 100;
  const Stroke way = resample(stroke, kSteps + 1);
  double along = 0;
  for (std::size_t i = 0; i < kSteps; ++i) {
    along += std::ranges::any_of(under,
                                 [&](const Stroke& letter) {
                                   return runsAlong(way[i], way[i + 1], letter,
                                                    kOverwritingReach * unit);
                                 })
                 ? 1
                 : 0;
  }
  return along > kOverwritingShare * kSteps;
}

bool scratchesThrough(const Stroke& zigzag, Ink under) {
  // More shading crosses the first.
  std::erase_if(under, isScratchOut);
  if (under.empty()) return false;
  const Box box = boundsOf(zigzag);
  const Box ink = boundsOf(under);
  if (ink.width() * ink.height() < kSmallUnderZigzag * box.width() * box.height()) return true;
  const Stroke turns = cornersOf(zigzag, std::min(box.width(), box.height()) / 25);
  double crossings = 0;
  double passes = 0;
  for (std::size_t i = 1; i < turns.size(); ++i) {
    const Stroke middle{interpolate(turns[i - 1], turns[i], (1 - kMiddleOfPass) / 2),
                        interpolate(turns[i - 1], turns[i], (1 + kMiddleOfPass) / 2)};
    passes += std::min(distance(turns[i - 1], turns[i]) / std::min(box.width(), box.height()), 1.0);
    for (const Stroke& line : under) crossings += static_cast<double>(crossingsOf(middle, line));
  }
  return crossings * kPassesPerCrossing >= passes;
}

bool coversAWord(const NotePage& page, const Selection& selection, const Box& stroke) {
  Box words;
  for (const auto& entry : selection) words.add(page.find(entry.first)->place.box);
  return stroke.overlapX(words) > kLeastCover * words.width();
}

}  // namespace

Selection strokesCrossedOut(const NotePage& page, const Stroke& stroke) {
  const StrikeShape shape = strikeShapeOf(stroke);
  if (shape == StrikeShape::None) return {};
  Selection selection = strokesUnder(page, stroke, shape == StrikeShape::Zigzag);
  Ink under;
  for (const auto& [id, strokes] : selection) append(under, select(page.find(id)->ink, strokes));
  if (under.empty()) return {};
  under = cleanInk(under).ink;
  const Box box = boundsOf(stroke);
  const Moments letters = Moments::of(under);
  const double unit = std::max(letters.spreadAbout(letters.slope()) / kSpreadOfXHeight, 1e-12);
  const Point centre = centroidOf(stroke);
  if (shape == StrikeShape::Zigzag) {
    const Box area = box.grown(0.1 * box.height());
    if (letters.y < area.top || letters.y > area.bottom || !scratchesThrough(stroke, under) ||
        goesOver(stroke, under, unit))
      return {};
    takeRemnants(page, selection, unit);
    return selection;
  }

  const Stroke outline = cornersOf(stroke, unit / 20);
  std::size_t crossings = 0;
  for (const Stroke& letter : under) crossings += crossingsOf(outline, letter);
  const double length = box.width() / unit;
  const double offCentre =
      std::abs(centre.y - letters.y - letters.slope() * (centre.x - letters.x)) / unit;
  const bool line = shape == StrikeShape::Line;
  if (offCentre > kOffCentre * (line ? 1 : 1.5) || length < kShortestStrike * (line ? 1 : 0.6) ||
      lengthOf(under) < kLeastInkUnder * box.width() ||
      static_cast<double>(crossings) <
          std::max(line ? kLeastCrossings : kLeastBusyCrossings, kLeastCrossingsPerUnit * length))
    return {};
  if (line && length < kShortestPartialStrike && !coversAWord(page, selection, box)) return {};
  if (goesOver(stroke, under, unit)) return {};
  takeRemnants(page, selection, unit);
  return selection;
}

bool repeatsCrossingOut(const NotePage& page, const Stroke& stroke) {
  const Box& struck = page.justCrossedOut();
  const Box box = boundsOf(stroke);
  return !struck.empty() && box.overlapY(struck) >= 0 &&
         box.overlapX(struck) > struck.width() / 2 && box.width() > 1.5 * box.height() &&
         strikeShapeOf(stroke) != StrikeShape::None &&
         (strikeShapeOf(stroke) != StrikeShape::Loops ||
          box.overlapX(struck) > kLeastCover * struck.width());
}

}  // namespace olai
