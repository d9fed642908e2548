#include "core/segment/rules.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr std::size_t kRuleProbes = 17;

bool isStraight(const Stroke& probes) {
  return lengthOf(probes) < 1.06 * distance(probes.front(), probes.back());
}

bool followsTheAxes(const Stroke& probes) {
  std::size_t along = 0;
  for (std::size_t i = 1; i < probes.size(); ++i) {
    const auto [less, more] = std::minmax(
        {std::abs(probes[i].x - probes[i - 1].x), std::abs(probes[i].y - probes[i - 1].y)});
    along += less < 0.2 * more ? 1 : 0;
  }
  return along + 3 >= probes.size();
}

bool standsOff(const Stroke& probes, const Box& writing, double unit) {
  const Box box = boundsOf(probes);
  const bool flat = box.height() < 0.25 * box.width();
  // A long underline may run through the tails of letters.
  if (flat && box.width() > 3 * unit && box.overlapX(writing) > 0.75 * writing.width())
    return box.midY() > writing.midY() || box.bottom < writing.top;
  const Box letters = writing.grown(0.08 * unit);
  if (std::any_of(probes.begin(), probes.end(),
                  [&](const Point& point) { return letters.contains(point); }))
    return false;
  const double beyond = std::max(writing.top - box.top, box.bottom - writing.bottom) / unit;
  if (flat) return box.width() > 0.7 * unit && box.overlapY(writing) < 0;
  if (!followsTheAxes(probes) || box.extent() < 0.6 * unit) return false;
  // An upright line as tall as the letters is a 1, and a corner beside them is a ட.
  return isStraight(probes)
             ? beyond > 0.45
             : beyond > 0.1 && box.overlapX(writing) > 0.3 * std::min(box.width(), writing.width());
}

}  // namespace

Indices rulesOf(const Ink& word) {
  constexpr std::size_t kMostStrokes = 500;
  Indices rules;
  Ink curved;
  if (word.size() > kMostStrokes) return rules;
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (const Stroke probes = resample(word[i], kRuleProbes);
        isStraight(probes) || followsTheAxes(probes)) {
      rules.push_back(i);
    } else {
      curved.push_back(word[i]);
    }
  }
  // Letters such as ட and ப are ruled too, and beside nothing but a dot they would seem to frame
  // it.
  const Box writing = boundsOf(curved);
  const double unit = letterHeight(curved);
  std::erase_if(rules, [&](std::size_t i) {
    return curved.empty() || lengthOf(curved) < 0.6 * lengthOf(word[i]) ||
           !standsOff(resample(word[i], kRuleProbes), writing, unit);
  });
  return rules;
}

}  // namespace olai
