#include "core/picture/spine.h"

#include <algorithm>
#include <cmath>

#include "core/layout/clumps.h"

namespace olai {
namespace {

/// As shares of the sheet's width: how far from its middle the spine may be, how far its shadow
/// reaches, and how far it may lean from top to bottom.
constexpr double kSpineOffCentre = 0.14;
constexpr double kSpineShadow = 0.1;
constexpr double kSpineLean = 0.05;
/// The valley has at most this share of the light on either side.
constexpr double kSpineShade = 0.9;
/// Along the spine there is at most this share of the ink that the pages have.
constexpr double kMostInkOnSpine = 0.7;
/// Each page has at least this share of the ink, and is this many letters wide.
constexpr double kLeastInkOnPage = 0.03;
constexpr double kNarrowestPage = 10;
constexpr int kSpineBands = 4;

/// The darkest place of the paper in these rows, if it is a valley.
std::optional<double> valleyIn(const Plane& tone, int top, int bottom) {
  constexpr int kRowsAsked = 40;
  std::vector<double> light;
  for (int x = 0; x < tone.width; ++x) {
    std::vector<double> column;
    for (int y = top; y < bottom; y += (bottom - top) / kRowsAsked + 1)
      column.push_back(tone.row(y)[x]);
    light.push_back(medianOf(std::move(column)));
  }
  const auto at = [&](double share) { return light.begin() + std::lround(share * tone.width); };
  const auto valley = std::min_element(at(0.5 - kSpineOffCentre), at(0.5 + kSpineOffCentre));
  const auto reach = std::lround(kSpineShadow * tone.width);
  const double lower = std::min(*std::max_element(valley - reach, valley),
                                *std::max_element(valley, valley + reach));
  if (*valley > kSpineShade * lower) return std::nullopt;
  return static_cast<double>(valley - light.begin()) + 0.5;
}

std::optional<RuleLine> uprightSpineOn(const Plane& tone, const Plane& darkness, double letter) {
  constexpr int kSmallestSpread = 100;
  if (tone.height < kSmallestSpread || tone.width < 2 * kNarrowestPage * letter)
    return std::nullopt;
  Stroke valleys;
  for (int band = 0; band < kSpineBands; ++band) {
    const int top = tone.height * band / kSpineBands;
    const int bottom = tone.height * (band + 1) / kSpineBands;
    const std::optional<double> x = valleyIn(tone, top, bottom);
    if (!x) return std::nullopt;
    valleys.push_back({*x, (top + bottom) / 2.0});
  }
  RuleLine spine = RuleLine::through(valleys.front(), valleys.back());
  if (!spine.isUpright || std::abs(spine.slope) * tone.height > kSpineLean * tone.width ||
      std::ranges::any_of(valleys, [&](const Point& valley) {
        return std::abs(spine.acrossAt(valley.y) - valley.x) > kSpineLean * tone.width / 4;
      }))
    return std::nullopt;
  spine = RuleLine::through(spine.pointAt(0), spine.pointAt(tone.height));
  // On its left, along it, and on its right.
  double ink[3] = {};
  const double clear = std::max(letter / 2, 2.0);
  const int least = quantileOf(darkness, 0.995) / 3;
  // The crease is dark too, but all the way down.
  const auto step = static_cast<int>(clear);
  for (int y = step; y < darkness.height; ++y) {
    const double middle = spine.acrossAt(y);
    for (int x = 0; x < darkness.width; ++x) {
      const bool isInk = darkness.row(y)[x] > darkness.row(y - step)[x] + least;
      ink[x < middle - clear ? 0 : x < middle + clear ? 1 : 2] += isInk ? 1 : 0;
    }
  }
  const double all = ink[0] + ink[1] + ink[2];
  if (std::min(ink[0], ink[2]) < kLeastInkOnPage * all ||
      ink[1] / (2 * clear) > kMostInkOnSpine * all / darkness.width)
    return std::nullopt;
  return spine;
}

}  // namespace

std::optional<RuleLine> spineOn(const Plane& tone, const Plane& darkness, double letter) {
  if (tone.width >= tone.height) return uprightSpineOn(tone, darkness, letter);
  std::optional<RuleLine> spine = uprightSpineOn(transposed(tone), transposed(darkness), letter);
  if (spine) spine->isUpright = false;
  return spine;
}

}  // namespace olai
