#include "core/engine/column_hints.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/ink/geometry.h"
#include "core/ink/moments.h"

namespace olai {
namespace {

/// In nats, on top of the script's own price: the network knows both shapes better than the
/// lattice.
constexpr float kLookalikeCost = 2;
/// Lengths are in the pixels of the picture, in which a plain letter is about 16 high.
/// A glyph accounts for the ink up to so many columns away.
constexpr double kGlyphReach = 2.5;
/// In nats for each pixel of line that nothing accounts for, and at most.
constexpr double kCostOfInk = 0.06;
constexpr double kMostCostOfInk = 6;
/// The share of the blank that is left in every column.
constexpr float kBlankShare = 0.5F;
/// A dot on the line with a clear gap to itself is too little ink to weigh, and is surely meant. In
/// letter heights: its size, that gap, and how far under the middle it is.
constexpr double kLargestStop = 0.28;
constexpr double kStopClearance = 0.08;
constexpr double kHighestStop = 0.15;
constexpr double kLowestStop = 0.85;
/// In nats.
constexpr float kCostOfLoneDot = 7.6F;

/// Level lines, such as underlines and ruling, count for nothing.
std::vector<double> inkByColumn(const Ink& pixels, std::size_t count) {
  std::vector<double> amounts(count);
  for (const Stroke& stroke : pixels) {
    for (std::size_t i = 1; i < stroke.size(); ++i) {
      const double column = (stroke[i].x + stroke[i - 1].x) / (2 * kColumnWidth);
      amounts[std::min(static_cast<std::size_t>(std::max(column, 0.0)), count - 1)] +=
          std::abs(stroke[i].y - stroke[i - 1].y);
    }
  }
  return amounts;
}

/// Of the columns [first, end), the one that comes nearest to a glyph gives up the blank.
void charge(Columns& columns, std::size_t first, std::size_t end, double cost) {
  std::size_t best = first;
  for (std::size_t column = first; column < end; ++column) {
    if (columns.at(column)[kBlank] < columns.at(best)[kBlank]) best = column;
  }
  columns.at(best)[kBlank] *= static_cast<float>(std::exp(-cost));
}

void chargeForOverlookedLetters(const Ink& pixels, Columns& columns) {
  std::vector<double> unexplained = inkByColumn(pixels, columns.count);
  for (std::size_t column = 0; column < columns.count; ++column) {
    const double glyphs = 1 - columns.at(column)[kBlank];
    const auto reach = static_cast<std::size_t>(kGlyphReach) + 1;
    for (std::size_t other = column - std::min(column, reach);
         other < std::min(column + reach + 1, columns.count); ++other) {
      const double apart = std::abs(static_cast<double>(other) - static_cast<double>(column));
      unexplained[other] *= 1 - glyphs * std::clamp(kGlyphReach + 1 - apart, 0.0, 1.0);
    }
  }
  for (std::size_t first = 0, end = 0; first < columns.count; first = end + 1) {
    double amount = 0;
    for (end = first; end < columns.count && unexplained[end] > 1; ++end)
      amount += unexplained[end];
    if (end > first) charge(columns, first, end, std::min(kCostOfInk * amount, kMostCostOfInk));
  }
}

void chargeForLoneDots(const GlyphTable& table, const Ink& pixels, Columns& columns) {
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
        dot.left < word.left + unit / 2)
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
    odds[stop[0]] += odds[kBlank];
    charge(columns, best, best + 1, kCostOfLoneDot);
  }
}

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

void chargeForUnexplainedInk(const GlyphTable& table, const Ink& pixels, Columns& columns) {
  chargeForLoneDots(table, pixels, columns);
  chargeForOverlookedLetters(pixels, columns);
  // Latin letters were learnt from thousands of real words, and are not overlooked.
  Glyphs damped{kBlank};
  const Script& script = table.script();
  for (std::size_t symbol = 0; symbol < script.symbolCount(); ++symbol) {
    const Glyphs& own = table.of(static_cast<Symbol>(symbol));
    if (script.form(static_cast<Symbol>(symbol)).latin && own.size() == 1) damped.push_back(own[0]);
  }
  std::ranges::sort(damped);
  damped.erase(std::unique(damped.begin(), damped.end()), damped.end());
  for (std::size_t column = 0; column < columns.count; ++column) {
    float* odds = columns.at(column);
    for (const auto glyph : damped) odds[glyph] *= kBlankShare;
    const float total = std::accumulate(odds, odds + columns.glyphs, 1e-30F);
    for (std::size_t glyph = 0; glyph < columns.glyphs; ++glyph) odds[glyph] /= total;
  }
}

}  // namespace olai
