#include "core/document/crossing_out.h"

#include <algorithm>

#include "core/document/scratch_out.h"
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
/// Several passes, or loops, cross more often than a line. Writing over a letter again keeps close
/// to it.
constexpr double kLeastBusyCrossings = 8;
constexpr double kOverwritingReach = 0.07;
constexpr double kOverwritingShare = 0.8;
constexpr double kStrikeOverhang = 0.15;
constexpr std::size_t kStrikeProbes = 21;

template <typename Test>
double shareOf(const Stroke& stroke, const Test& holds) {
  return static_cast<double>(std::ranges::count_if(resample(stroke, kStrikeProbes), holds)) /
         kStrikeProbes;
}

/// The strokes of the words that the stroke touches, as far as they lie in its columns.
Selection strokesUnder(const Document& document, const Stroke& stroke, bool zigzag) {
  const Box box = boundsOf(stroke);
  Selection selection;
  for (const auto& [id, word] : document.words()) {
    const WordPlace& place = word->place;
    const Box reach = box.grown(kStrikeOverhang * place.unit);
    const bool through =
        place.middle > reach.top - place.unit / 2 && place.middle < reach.bottom + place.unit / 2;
    if (!place.box.meets(reach) || !through || (word->drawing && !zigzag)) continue;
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
void takeRemnants(const Document& document, Selection& selection, double unit) {
  for (auto& [id, strokes] : selection) {
    const Word& word = *document.find(id);
    const Box struck = boundsOf(select(word.ink, strokes));
    if (word.place.box.width() - struck.width() < unit &&
        lengthOf(word.ink) - lengthOf(select(word.ink, strokes)) < 2 * unit)
      strokes = allIndices(word.ink.size());
  }
}

bool coversAWord(const Document& document, const Selection& selection, const Box& stroke) {
  Box words;
  for (const auto& entry : selection) words.add(document.find(entry.first)->place.box);
  return stroke.overlapX(words) > kLeastCover * words.width();
}

}  // namespace

Selection strokesCrossedOut(const Document& document, const Stroke& stroke) {
  const StrikeShape shape = strikeShapeOf(stroke);
  if (shape == StrikeShape::None) return {};
  Selection selection = strokesUnder(document, stroke, shape == StrikeShape::Zigzag);
  Ink under;
  for (const auto& [id, strokes] : selection)
    append(under, select(document.find(id)->ink, strokes));
  if (under.empty()) return {};
  const Box box = boundsOf(stroke);
  const Moments letters = Moments::of(under);
  const double unit = std::max(letters.spreadAbout(letters.slope()) / kSpreadOfXHeight, 1e-12);
  const Point centre = centroidOf(stroke);
  if (shape == StrikeShape::Zigzag) {
    const Box area = box.grown(0.1 * box.height());
    if (letters.y < area.top || letters.y > area.bottom) return {};
    takeRemnants(document, selection, unit);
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
  if (line && length < kShortestPartialStrike && !coversAWord(document, selection, box)) return {};
  const auto liesOnInk = [&](const Point& point) {
    return std::ranges::any_of(under, [&](const Stroke& letter) {
      return distanceToStroke(point, letter) < kOverwritingReach * unit;
    });
  };
  if (!line && shareOf(stroke, liesOnInk) > kOverwritingShare) return {};
  takeRemnants(document, selection, unit);
  return selection;
}

bool repeatsCrossingOut(const Document& document, const Stroke& stroke) {
  const Box& struck = document.justCrossedOut();
  const Box box = boundsOf(stroke);
  return !struck.empty() && box.overlapY(struck) >= 0 &&
         box.overlapX(struck) > struck.width() / 2 && box.width() > 1.5 * box.height() &&
         strikeShapeOf(stroke) != StrikeShape::None &&
         (strikeShapeOf(stroke) != StrikeShape::Loops ||
          box.overlapX(struck) > kLeastCover * struck.width());
}

}  // namespace olai
