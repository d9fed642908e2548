#include "core/picture/filters.h"

namespace olai {
namespace {

/// Each pixel meets the one that lies so far from it, where there is one.
template <typename Rule>
void meetShifted(Plane& plane, int right, int down, const Rule& rule) {
  const int first = std::max(0, -right);
  const int count = plane.width - std::abs(right);
  if (count <= 0) return;
  std::vector<std::uint8_t> copy(count);
  for (int i = 0; i < plane.height - std::abs(down); ++i) {
    // In the order that reads each row before it is written.
    const int y = down >= 0 ? i : plane.height - 1 - i;
    std::copy_n(plane.row(y + down) + first + right, count, copy.begin());
    std::uint8_t* row = plane.row(y) + first;
    std::transform(row, row + count, copy.data(), row, rule);
  }
}

/// The reach doubles with each pair of passes, so a long run costs little more than a short one.
template <typename Rule>
Plane sweep(Plane plane, const Run& run, const Rule& rule) {
  for (int reach = 0; reach < run.length / 2;) {
    const int jump = std::min(reach + 1, run.length / 2 - reach);
    const auto right = static_cast<int>(std::lround(jump * run.step.x));
    const auto down = static_cast<int>(std::lround(jump * run.step.y));
    meetShifted(plane, right, down, rule);
    meetShifted(plane, -right, -down, rule);
    reach += jump;
  }
  return plane;
}

Plane blurredDownward(const Plane& plane, const std::vector<std::uint16_t>& weights) {
  Plane result(plane.width, plane.height);
  std::vector<std::uint16_t> sums(plane.width);
  const int reach = static_cast<int>(weights.size() / 2);
  for (int y = 0; y < plane.height; ++y) {
    std::ranges::fill(sums, 128);
    for (int j = -reach; j <= reach; ++j) {
      std::transform(sums.begin(), sums.end(), plane.row(std::clamp(y + j, 0, plane.height - 1)),
                     sums.begin(),
                     [weight = weights[j + reach]](std::uint16_t sum, std::uint8_t value) {
                       return static_cast<std::uint16_t>(sum + weight * value);
                     });
    }
    std::ranges::transform(sums, result.row(y),
                           [](std::uint16_t sum) { return static_cast<std::uint8_t>(sum >> 8); });
  }
  return result;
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
  return transposed(blurredDownward(transposed(blurredDownward(plane, weights)), weights));
}

}  // namespace olai
