#include "core/picture/filters.h"

namespace olai {
namespace {

/// Each pixel meets the one that lies so far from it, where there is one, in the rows from `top` to
/// before `bottom`.
template <typename Rule>
void meetShifted(Plane& plane, int top, int bottom, int right, int down, const Rule& rule,
                 std::vector<std::uint8_t>& spare) {
  const int first = std::max(0, -right);
  const int count = plane.width - std::abs(right);
  for (int i = 0; count > 0 && i < bottom - top - std::abs(down); ++i) {
    // In the order that reads each row before it is written.
    const int y = down >= 0 ? top + i : bottom - 1 - i;
    const std::uint8_t* other = plane.row(y + down) + first + right;
    if (down == 0) other = std::copy_n(other, count, spare.data()) - count;
    std::uint8_t* row = plane.row(y) + first;
    std::transform(row, row + count, other, row, rule);
  }
}

/// The reach doubles with each pair of passes, so a long run costs little more than a short one.
template <typename Rule>
Plane sweep(Plane plane, const Run& run, const Rule& rule) {
  // A level run takes a few rows through all its passes, while the cache has them.
  constexpr int kRowsInCache = 8;
  const int band = run.step.y == 0 ? kRowsInCache : plane.height;
  std::vector<std::uint8_t> spare(plane.width);
  for (int top = 0; top < plane.height; top += band) {
    const int bottom = std::min(top + band, plane.height);
    for (int reach = 0; reach < run.length / 2;) {
      const int jump = std::min(reach + 1, run.length / 2 - reach);
      const auto right = static_cast<int>(std::lround(jump * run.step.x));
      const auto down = static_cast<int>(std::lround(jump * run.step.y));
      meetShifted(plane, top, bottom, right, down, rule, spare);
      meetShifted(plane, top, bottom, -right, -down, rule, spare);
      reach += jump;
    }
  }
  return plane;
}

/// Each pixel of `row` becomes the mean of those that `rowAt` gives for each weight.
template <typename Rows>
void blend(const std::vector<std::uint16_t>& weights, const Rows& rowAt,
           std::vector<std::uint16_t>& sums, std::uint8_t* row) {
  std::ranges::fill(sums, 128);
  for (std::size_t j = 0; j < weights.size(); ++j) {
    if (weights[j] == 0) continue;
    std::transform(sums.begin(), sums.end(), rowAt(static_cast<int>(j)), sums.begin(),
                   [weight = weights[j]](std::uint16_t sum, std::uint8_t value) {
                     return static_cast<std::uint16_t>(sum + weight * value);
                   });
  }
  std::ranges::transform(sums, row,
                         [](std::uint16_t sum) { return static_cast<std::uint8_t>(sum >> 8); });
}

}  // namespace

Plane eroded(Plane plane, const Run& run) {
  return sweep(std::move(plane), run, [](std::uint8_t a, std::uint8_t b) { return a < b ? a : b; });
}

Plane dilated(Plane plane, const Run& run) {
  return sweep(std::move(plane), run, [](std::uint8_t a, std::uint8_t b) { return a > b ? a : b; });
}

Plane opened(Plane plane, const Run& run) { return dilated(eroded(std::move(plane), run), run); }
Plane closed(Plane plane, const Run& run) { return eroded(dilated(std::move(plane), run), run); }

Plane eroded(Plane plane, int side) {
  return eroded(eroded(std::move(plane), Run{{1, 0}, side}), Run{{0, 1}, side});
}

Plane dilated(Plane plane, int side) {
  return dilated(dilated(std::move(plane), Run{{1, 0}, side}), Run{{0, 1}, side});
}

Plane closed(Plane plane, int side) { return eroded(dilated(std::move(plane), side), side); }

Plane blurred(const Plane& plane, double deviation) {
  const int reach = static_cast<int>(std::ceil(2.5 * deviation));
  // Whole numbers that sum to 256, by rounding the running sum.
  const auto upTo = [&](double offset) {
    return std::abs(offset) > reach
               ? (offset > 0 ? 256 : 0)
               : std::lround(128 * (1 + std::erf(offset / deviation / std::sqrt(2.0))));
  };
  std::vector<std::uint16_t> weights;
  for (int j = -reach; j <= reach; ++j)
    weights.push_back(static_cast<std::uint16_t>(upTo(j + 0.5) - upTo(j - 0.5)));
  Plane result(plane.width, plane.height);
  std::vector<std::uint16_t> sums(plane.width);
  // Blurred downward, with its end pixels going on for the reach.
  std::vector<std::uint8_t> row(plane.width + 2 * reach);
  for (int y = 0; plane.width > 0 && y < plane.height; ++y) {
    blend(
        weights, [&](int j) { return plane.row(std::clamp(y + j - reach, 0, plane.height - 1)); },
        sums, &row[reach]);
    std::fill_n(row.begin(), reach, row[reach]);
    std::fill_n(row.rbegin(), reach, row.rbegin()[reach]);
    blend(
        weights, [&](int j) { return &row[j]; }, sums, result.row(y));
  }
  return result;
}

}  // namespace olai
