#include "core/picture/shading.h"

#include <numbers>

#include "core/ink/geometry.h"
#include "core/picture/blots.h"
#include "core/picture/filters.h"

namespace olai {
namespace {

/// Of 255. Fainter marks are grain, stains or the other side of the sheet.
constexpr int kFaintestWriting = 22;
/// A mark's outline is where it has this share of the writing's darkness.
constexpr double kOutlineShare = 0.45;
/// In pixels.
constexpr double kSmallestMark = 4;

/// Parts the writing from the paper's grain, after Otsu (A threshold selection method from
/// gray-level histograms).
int thresholdOf(const Plane& darkness) {
  std::array<double, kFullByte + 1> counts{};
  std::ranges::copy(histogramOf(darkness), counts.begin());
  double total = 0;
  for (int value = 0; value <= kFullByte; ++value) total += value * counts[value];
  std::pair best(0.0, kFaintestWriting);
  double below = 0;
  double sum = 0;
  for (int value = 0; value < kFullByte; ++value) {
    below += counts[value];
    sum += value * counts[value];
    const double above = static_cast<double>(darkness.values.size()) - below;
    if (below > 0 && above > 0)
      best = std::max(
          best, {below * above * std::pow((total - sum) / above - sum / below, 2), value + 1});
  }
  return std::max(best.second, kFaintestWriting);
}

}  // namespace

bool isLightOnDark(const Picture& picture) {
  constexpr int kExtentJudged = 900;
  constexpr double kBlurOfExtent = 0.008;
  const Plane green = shrunk(picture[1], picture[1].extent() / kExtentJudged + 1);
  const Plane around = blurred(green, std::max(2.0, kBlurOfExtent * green.extent()));
  // Thin lines stray far to one side of their surroundings; an edge strays equally to both.
  double skewness = 0;
  double spread = 0;
  for (int y = green.height / 8; y < green.height - green.height / 8; ++y) {
    for (int x = green.width / 8; x < green.width - green.width / 8; ++x) {
      const double offset = green.row(y)[x] - around.row(y)[x];
      skewness += offset * offset * offset;
      spread += std::abs(offset * offset * offset);
    }
  }
  constexpr double kLeastSkewness = 0.15;
  return skewness > kLeastSkewness * spread;
}

Plane toneOf(const Picture& picture, bool lightOnDark) {
  Plane tone(picture[0].width, picture[0].height);
  const std::array from{picture[0].row(0), picture[1].row(0), picture[2].row(0)};
  std::uint8_t* to = tone.row(0);
  const int inversion = lightOnDark ? kFullByte : 0;
  for (std::size_t i = 0, size = tone.values.size(); i < size; ++i) {
    // Luminance, since JPEG keeps colour at half the resolution.
    const auto light =
        static_cast<std::uint16_t>(77 * from[0][i] + 150 * from[1][i] + 29 * from[2][i] + 128);
    to[i] = static_cast<std::uint8_t>(light >> 8 ^ inversion);
  }
  return tone;
}

Plane darknessOf(const Plane& tone, int widestMark) {
  // In pixels: evens out the grain, whose brightest specks would otherwise pass for the paper.
  constexpr double kGrain = 0.8;
  // Of 255. In deep shadow, noise would pass for writing.
  constexpr float kDimmestPaper = 48;
  Plane darkness =
      combined(closed(blurred(tone, kGrain), widestMark), tone, [](float paper, float own) {
        return static_cast<int>(kFullByte * (paper - own) /
                                (paper > kDimmestPaper ? paper : kDimmestPaper));
      });
  const int floor = quantileOf(darkness, 0.5);
  for (std::uint8_t& value : darkness.values) value = toByte(value - floor);
  return darkness;
}

MarkSizes markSizesOf(const Plane& darkness) {
  const int middle = quantileOf(darkness, 0.7, thresholdOf(darkness));
  if (middle == 0) return {};
  std::vector<std::pair<double, double>> letters;
  std::vector<std::pair<double, double>> lines;
  for (const Blot& blot : blotsOf(darkness, static_cast<int>(kOutlineShare * middle))) {
    const double side = std::min(blot.box.width(), blot.box.height());
    if (side < kSmallestMark) continue;
    // Weighted by the length of its line, but so that no single tangle outvotes the letters.
    const double thickness = blot.thickness();
    const double weight =
        std::sqrt(blot.area / thickness) * std::min(1.0, std::pow(side / blot.box.extent() * 4, 2));
    letters.emplace_back(side, weight);
    lines.emplace_back(thickness, weight);
  }
  if (letters.empty()) return {};
  return {middle, weightedMedian(std::move(letters)), weightedMedian(std::move(lines))};
}

double skewOf(const Plane& darkness, const MarkSizes& sizes) {
  constexpr int kAngles = 180;
  constexpr std::size_t kMostPoints = 20'000;
  constexpr double kBandsInLetter = 3;
  std::vector<std::pair<int, int>> points;
  for (int y = 0; y < darkness.height; ++y) {
    for (int x = 0; x < darkness.width; ++x) {
      if (darkness.row(y)[x] > kOutlineShare * sizes.darkness) points.emplace_back(x, y);
    }
  }
  // Ruling that touches the writing makes one great mark of it all.
  constexpr double kFewestBands = 150;
  const double band =
      std::max(std::min(sizes.letter / kBandsInLetter, darkness.extent() / kFewestBands), 2.0);
  std::pair best(0.0, 0.0);
  for (int step = 0; step < kAngles; ++step) {
    const double angle = std::numbers::pi * step / kAngles;
    const Point across{-std::sin(angle) / band, std::cos(angle) / band};
    std::vector<double> bands(static_cast<std::size_t>(4 * darkness.extent() / band) + 8);
    const double middle = static_cast<double>(bands.size()) / 2;
    for (std::size_t i = 0; i < points.size(); i += points.size() / kMostPoints + 1)
      ++bands[static_cast<std::size_t>(points[i].first * across.x + points[i].second * across.y +
                                       middle)];
    double sharpness = 0;
    for (std::size_t i = 3; i < bands.size(); ++i)
      sharpness += std::pow(bands[i] - bands[i - 3], 2);
    if (sharpness > best.first) best = {sharpness, angle};
  }
  return std::remainder(best.second, std::numbers::pi / 2);
}

}  // namespace olai
