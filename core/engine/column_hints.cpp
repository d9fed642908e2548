#include "core/engine/column_hints.h"

#include <algorithm>
#include <cmath>

#include "core/ink/geometry.h"
#include "core/ink/moments.h"

namespace olai {
namespace {

/// In nats, on top of the script's own price: the network knows both shapes better than the
/// lattice.
constexpr float kLookalikeCost = 2;
/// In the heights of plain letters.
constexpr double kLargestStop = 0.28;
constexpr double kStopClearance = 0.08;
constexpr double kHighestStop = 0.15;
constexpr double kLowestStop = 0.85;
/// What is left to the blank in such a dot's column.
constexpr float kOverlookedStop = 5e-4F;

}  // namespace

void lendToLookalikes(const GlyphTable& table, Columns& columns) {
  for (const Lookalike& pair : table.script().lookalikes()) {
    const Glyphs& written = table.of(pair.written);
    const Glyphs& meant = table.of(pair.meant);
    if (written.size() != 1 || meant.size() != 1) continue;
    const float share = std::exp(-pair.cost - kLookalikeCost);
    for (std::size_t column = 0; column < columns.count; ++column) {
      float* odds = columns.at(column);
      odds[meant[0]] = std::max(odds[meant[0]], share * odds[written[0]]);
    }
  }
}

void insistOnLoneDots(const GlyphTable& table, const Ink& pixels, Columns& columns) {
  const Glyphs& stop = table.of(table.script().find(".").value());
  const Moments letters = Moments::of(pixels);
  const double unit = letters.spreadAbout(0) / kSpreadOfXHeight;
  std::vector<Box> boxes;
  for (const Stroke& stroke : pixels) boxes.push_back(boundsOf(stroke));
  const Box word = boundsOf(pixels);
  for (std::size_t i = 0; i < boxes.size() && !stop.empty(); ++i) {
    const Box& dot = boxes[i];
    const double drop = (dot.midY() - letters.y) / unit;
    if (!(dot.extent() < kLargestStop * unit && drop > kHighestStop && drop < kLowestStop) ||
        dot.left < word.left + unit / 2 || dot.right > word.right - unit / 4)
      continue;
    const auto crowds = [&](const Box& other) {
      return &other != &dot && other.overlapX(dot) > -kStopClearance * unit;
    };
    if (std::ranges::any_of(boxes, crowds)) continue;
    const std::size_t middle =
        std::min(static_cast<std::size_t>(dot.midX() / kColumnWidth), columns.count - 1);
    std::size_t best = middle;
    float seen = 0;
    for (std::size_t column = middle - std::min<std::size_t>(middle, 1);
         column < std::min(middle + 2, columns.count); ++column) {
      const float* odds = columns.at(column);
      if (odds[stop[0]] > seen && odds[kBlank] + odds[stop[0]] > 0.5F)
        std::tie(seen, best) = std::pair(odds[stop[0]], column);
    }
    float* odds = columns.at(best);
    odds[stop[0]] += odds[kBlank] * (1 - kOverlookedStop);
    odds[kBlank] *= kOverlookedStop;
  }
}

}  // namespace olai
