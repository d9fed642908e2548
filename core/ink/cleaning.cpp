#include "core/ink/cleaning.h"

#include "core/ink/geometry.h"
#include "core/ink/hooks.h"
#include "core/ink/moments.h"
#include "core/ink/repeats.h"
#include "core/ink/skips.h"
#include "core/ink/smoothing.h"

namespace olai {
namespace {

/// Lengths are in letter heights.
/// Tremor is what a spline of this reach takes out. Less than kLeastTremor is the writer's own.
constexpr double kTremorReach = 0.05;
constexpr double kLeastTremor = 0.004;
/// The smoothing reaches this many times the cube root of the squared tremor times the step between
/// points, since many points even each other out; and at most so far.
constexpr double kReachPerTremor = 2.5;
/// Whole pixels are off by this share of one, though along a straight run none seems to be.
constexpr double kTremorOfPixel = 0.2;
constexpr double kLongestReach = 0.075;
/// Closer points show nothing more, and cost time.
constexpr double kFinestStep = 0.045;
constexpr double kCleanStep = 0.06;
constexpr double kLargestWobble = 0.1;
/// A stroke so small has a shape of its own if it stands this far above the tremor in it.
constexpr double kShapeOverTremor = 25;
constexpr std::size_t kLeastPointsOfShape = 12;
/// Ink this small against the writing around it is a mark, and no witness to the letters' size.
constexpr double kLargestMarkOfLetter = 0.4;

/// Bounds the work on a stroke that fills its box many times over.
constexpr std::size_t kMostCleanPoints = 4000;

/// In steps of a sixth or so, so that old ink is seldom cleaned differently for a new stroke.
double inSteps(double size) {
  constexpr double kStepsToDouble = 4;
  return size > 0 ? std::exp2(std::round(kStepsToDouble * std::log2(size)) / kStepsToDouble) : 0;
}

/// Unlike a stroke's height, its spread stays that of a plain letter when a whole word is joined.
double sizeOfLetters(const Ink& ink, double around) {
  // A straight stroke so many times as high as the curved ones is a table's rule.
  constexpr double kRuleOverCurves = 4;
  constexpr double kLongestStraightWay = 1.15;
  std::vector<std::pair<double, double>> sizes;
  std::vector<std::pair<double, double>> straight;
  for (const Stroke& stroke : ink) {
    const Moments moments = Moments::of(stroke, 1e-300);
    const double height = boundsOf(stroke).height();
    if (height > 0)
      (lengthOf(stroke) < kLongestStraightWay * distance(stroke.front(), stroke.back()) ? straight
                                                                                        : sizes)
          .emplace_back(std::min(height, 3 * moments.spreadAbout(moments.slope())),
                        std::min(moments.weight, 8 * height));
  }
  const double tallest = sizes.empty() ? 1e300 : kRuleOverCurves * weightedMedian(sizes);
  std::ranges::copy_if(straight, std::back_inserter(sizes),
                       [&](const auto& size) { return size.first < tallest; });
  const double own = sizes.empty() ? 0 : weightedMedian(std::move(sizes));
  return own < kLargestMarkOfLetter * around ? around : own;
}

/// The size of a pixel if the points lie on whole ones, and else 0.
double pixelOf(std::span<const Stroke> ink) {
  constexpr double kSlack = 0.02;
  const auto eachMove = [&](const auto& holds) {
    return std::ranges::all_of(ink, [&](const Stroke& stroke) {
      return std::ranges::adjacent_find(stroke, [&](const Point& a, const Point& b) {
               return !holds(std::abs(b.x - a.x)) || !holds(std::abs(b.y - a.y));
             }) == stroke.end();
    });
  };
  double least = std::numeric_limits<double>::infinity();
  std::size_t moves = 0;
  eachMove([&](double move) {
    if (move > 0) least = std::min(least, move);
    return ++moves > 0;
  });
  // A few corners of a figure are no witness.
  constexpr std::size_t kLeastMoves = 24;
  return moves > kLeastMoves * ink.size() / 2 && std::isfinite(least) && eachMove([&](double move) {
           return std::abs(std::remainder(move, least)) < kSlack * least;
         })
             ? least
             : 0;
}

struct Tremor {
  /// How far the points usually lie from a smooth line through them, and from each other along it.
  double offset = 0;
  double step = 0;
};

Tremor tremorOf(std::span<const Stroke> ink, double unit) {
  std::vector<double> offsets;
  double length = 0;
  for (const Stroke& stroke : ink) {
    if (stroke.size() < 3) continue;
    const Stroke smooth =
        smoothed(stroke, kTremorReach * std::min(unit, 2 * boundsOf(stroke).extent()));
    length += lengthOf(smooth);
    for (std::size_t i = 1; i + 1 < stroke.size(); ++i)
      offsets.push_back(distance(stroke[i], smooth[i]));
  }
  if (offsets.empty()) return {};
  const auto middle = offsets.begin() + std::ssize(offsets) / 2;
  std::ranges::nth_element(offsets, middle);
  return {*middle, length / static_cast<double>(offsets.size())};
}

bool isTap(const Stroke& stroke, double unit) {
  const double extent = boundsOf(stroke).extent();
  // Small writing may stand beside a large drawing.
  return extent < kLargestWobble * unit &&
         (stroke.size() < kLeastPointsOfShape ||
          extent < kShapeOverTremor * tremorOf({&stroke, 1}, unit).offset);
}

void steady(Ink& ink, double unit) {
  const auto [offset, step] = tremorOf(ink, unit);
  const double tremor = std::max(offset, kTremorOfPixel * pixelOf(ink));
  const double reach = tremor > kLeastTremor * unit
                           ? inSteps(std::min(kReachPerTremor * std::cbrt(tremor * tremor * step),
                                              kLongestReach * unit))
                           : 0;
  for (Stroke& stroke : ink) {
    if (reach > 0) stroke = smoothed(stroke, reach);
    if (isTap(stroke, unit)) stroke = {centroidOf(stroke)};
  }
}

void thinOut(Stroke& stroke, double unit) {
  const double size = std::min(unit, 2 * boundsOf(stroke).extent());
  if (stroke.size() > kMostCleanPoints ||
      lengthOf(stroke) < kFinestStep * size * static_cast<double>(stroke.size() - 1))
    stroke = resampleByStep(stroke, kCleanStep * size);
}

CleanInk withSkipsMended(Ink ink, const Indices& groups) {
  const std::vector<bool> carried = carriesOn(ink);
  CleanInk mended;
  for (std::size_t i = 0; i < ink.size(); ++i) {
    if (!carried[i] || (!groups.empty() && groups[i] != groups[i - 1])) {
      mended.ink.push_back(std::move(ink[i]));
      mended.sources.push_back({i});
      continue;
    }
    // The spline takes the points to be evenly spaced, so the break gets its share of them.
    Stroke& line = mended.ink.back();
    const double step = lengthOf(line) / static_cast<double>(line.size());
    if (step > 0) {
      const Stroke bridge = resampleByStep({line.back(), ink[i].front()}, step);
      if (bridge.size() > 2) line.insert(line.end(), bridge.begin() + 1, bridge.end() - 1);
    }
    line.insert(line.end(), ink[i].begin(), ink[i].end());
    mended.sources.back().push_back(i);
  }
  return mended;
}

CleanInk withoutRepeats(CleanInk all, double unit, const Indices& givenGroups) {
  Indices groups;
  for (std::size_t i = 0; i < all.ink.size() && !givenGroups.empty(); ++i)
    groups.push_back(givenGroups[all.sources[i].front()]);
  const Indices hosts = strokesGoneOver(all.ink, unit, groups);
  CleanInk kept;
  Indices places(hosts.size(), hosts.size());
  for (std::size_t i = 0; i < hosts.size(); ++i) {
    std::size_t& place = places[hosts[i]];
    if (place == hosts.size()) {
      place = kept.ink.size();
      kept.ink.push_back(std::move(all.ink[hosts[i]]));
      kept.sources.emplace_back();
    }
    kept.sources[place].insert(kept.sources[place].end(), all.sources[i].begin(),
                               all.sources[i].end());
  }
  return kept;
}

}  // namespace

Indices CleanInk::sourcesOf(const Indices& strokes) const {
  Indices given;
  for (const std::size_t stroke : strokes)
    given.insert(given.end(), sources[stroke].begin(), sources[stroke].end());
  return given;
}

Indices CleanInk::owners() const {
  Indices owners;
  for (std::size_t stroke = 0; stroke < sources.size(); ++stroke) {
    owners.resize(std::max(owners.size(), sources[stroke].back() + 1));
    for (const std::size_t source : sources[stroke]) owners[source] = stroke;
  }
  return owners;
}

CleanInk cleanInk(const Ink& ink, const CleaningHints& hints) {
  if (hints.isTraced) {
    CleanInk same{ink, {}};
    for (std::size_t stroke = 0; stroke < ink.size(); ++stroke) same.sources.push_back({stroke});
    return same;
  }
  Ink points;
  points.reserve(ink.size());
  for (const Stroke& stroke : ink) points.push_back(withoutStrayPoints(stroke));
  CleanInk clean = withSkipsMended(std::move(points), hints.groups);
  const double unit = inSteps(sizeOfLetters(clean.ink, hints.letterHeight));
  if (!(unit > 0)) return clean;
  steady(clean.ink, unit);
  cutHooks(clean.ink, unit);
  for (Stroke& stroke : clean.ink) thinOut(stroke, unit);
  return withoutRepeats(std::move(clean), unit, hints.groups);
}

Stroke cleanStroke(const Stroke& stroke, double letterHeight) {
  return std::move(cleanInk({stroke}, {letterHeight}).ink.front());
}

}  // namespace olai
