#include "core/picture/ruling.h"

#include "core/picture/filters.h"

namespace olai {
namespace {

/// A rule is followed in this many stretches, each of which may stray by a pixel.
constexpr int kStretches = 24;
/// As a rise over a run: what is left of perspective, and a sheet's own curl.
constexpr double kSteepestRule = 0.085;
/// As a share of the shortest rule's length.
constexpr double kThickestRule = 0.06;
/// A rule's faintest part is what is found of it, so more than that is taken away.
constexpr float kRuleExcess = 1.3F;
/// What is darker than that is ink on the rule, and soon counts in full.
constexpr float kInkOverRuleGain = 4;
/// Its darkness is judged over this many stretches, and varies by at most this factor.
constexpr int kStretchesOfShade = 7;
constexpr float kWidestShade = 2;
/// Of 255.
constexpr int kFaintestRule = 10;

/// The darkness of the upright rules, with a row for each `stretch` of the plane's.
Plane uprightRulesOf(const Plane& darkness, int stretch, int thickest) {
  const Plane widened = eroded(dilated(darkness, Run{{1, 0}, 3}), Run{{0, 1}, stretch});
  Plane squeezed(darkness.width, (darkness.height + stretch - 1) / stretch);
  for (int y = 0; y < squeezed.height; ++y)
    std::copy_n(widened.row(std::min(y * stretch + stretch / 2, widened.height - 1)),
                squeezed.width, squeezed.row(y));
  Plane rules(squeezed.width, squeezed.height);
  constexpr double kStrayBetweenSlopes = 2.0 / kStretches;
  const auto slopes = static_cast<int>(kSteepestRule * stretch / kStrayBetweenSlopes);
  for (int slope = -slopes; slope <= slopes; ++slope) {
    // Writing at the very edge must not count as a line that goes on beyond it.
    const Run run{{slope * kStrayBetweenSlopes, 1}, kStretches};
    Plane cores = eroded(squeezed, run);
    const int margin = std::min(kStretches / 2, cores.height / 2);
    std::fill_n(cores.row(0), margin * cores.width, 0);
    std::fill_n(cores.row(cores.height - margin), margin * cores.width, 0);
    rules = combined(std::move(rules), dilated(std::move(cores), run),
                     [](int a, int b) { return std::max(a, b); });
  }
  // A rule is darker in some places than its faintest part, though never by much.
  rules = combined(
      dilated(std::move(rules), Run{{1, 0}, 3}), opened(squeezed, Run{{0, 1}, kStretchesOfShade}),
      [](float faintest, float near) { return std::min(kWidestShade * faintest, near); });
  const Plane broad = opened(rules, Run{{1, 0}, thickest});
  return dilated(combined(std::move(rules), broad, std::minus<int>()), Run{{0, 1}, 3});
}

Plane withoutUprightRules(Plane darkness, int shortest) {
  const int stretch = std::max(1, shortest / kStretches);
  const int thickest = static_cast<int>(kThickestRule * shortest) + 3;
  const Plane rules = uprightRulesOf(darkness, stretch, thickest);
  if (*std::ranges::max_element(rules.values) < kFaintestRule) return darkness;
  Plane rest = darkness;
  for (int y = 0; y < rest.height; ++y) {
    std::transform(rest.row(y), rest.row(y) + rest.width, rules.row(y / stretch), rest.row(y),
                   [](float own, float rule) {
                     const float excess = kInkOverRuleGain * (own - kRuleExcess * rule);
                     return toByte(excess < own ? excess : own);
                   });
  }
  // Where there is writing on both sides of a rule, it went across.
  Plane bridged = closed(rest, Run{{1, 0}, thickest});
  for (const double lean : {-0.7, 0.7})
    bridged = combined(std::move(bridged), closed(rest, Run{{1, lean}, thickest}),
                       [](int a, int b) { return std::max(a, b); });
  return combined(std::move(darkness), bridged, [](int a, int b) { return std::min(a, b); });
}

}  // namespace

Plane withoutRuling(Plane darkness, int shortest) {
  darkness = withoutUprightRules(transposed(darkness), shortest);
  return withoutUprightRules(transposed(darkness), shortest);
}

}  // namespace olai
