#include "core/picture/plane.h"

#include <numeric>

namespace olai {
namespace {

/// The four weights of Catmull and Rom's spline, which blurs thin lines less than a straight
/// blend does.
std::array<float, 4> splineWeights(float t) {
  return {((-0.5F * t + 1) * t - 0.5F) * t, (1.5F * t - 2.5F) * t * t + 1,
          ((-1.5F * t + 2) * t + 0.5F) * t, (0.5F * t - 0.5F) * t * t};
}

std::uint8_t sampleAt(const Plane& plane, double x, double y) {
  // NOLINTBEGIN(bugprone-incorrect-roundings): lround is a library call, and this is for each
  // pixel.
  const int left = static_cast<int>(x + 0.5) - 2;
  const int top = static_cast<int>(y + 0.5) - 2;
  // NOLINTEND(bugprone-incorrect-roundings)
  const std::array across = splineWeights(static_cast<float>(x - left - 1.5));
  const std::array down = splineWeights(static_cast<float>(y - top - 1.5));
  const bool inside = left >= 0 && top >= 0 && left + 3 < plane.width && top + 3 < plane.height;
  float sum = 0.5F;
  for (int j = 0; j < 4; ++j) {
    const std::uint8_t* row =
        plane.row(inside ? top + j : std::clamp(top + j, 0, plane.height - 1));
    float own = 0;
    for (int i = 0; i < 4; ++i)
      own += across[i] *
             static_cast<float>(row[inside ? left + i : std::clamp(left + i, 0, plane.width - 1)]);
    sum += down[j] * own;
  }
  return toByte(sum);
}

}  // namespace

Plane shrunk(const Plane& plane, int factor) {
  factor = std::min({factor, plane.width, plane.height});
  if (factor <= 1) return plane;
  Plane small(plane.width / factor, plane.height / factor);
  std::vector<int> sums(plane.width);
  const int area = factor * factor;
  for (int y = 0; y < small.height; ++y) {
    std::ranges::fill(sums, area / 2 / factor);
    for (int j = 0; j < factor; ++j)
      std::transform(sums.begin(), sums.end(), plane.row(y * factor + j), sums.begin(),
                     std::plus());
    for (int x = 0; x < small.width; ++x)
      small.row(y)[x] =
          toByte(std::accumulate(&sums[x * factor], &sums[x * factor] + factor, 0) / area);
  }
  return small;
}

Plane transposed(const Plane& plane) {
  constexpr int kRowsInCache = 32;
  Plane turned(plane.height, plane.width);
  for (int first = 0; first < plane.height; first += kRowsInCache) {
    const int end = std::min(first + kRowsInCache, plane.height);
    for (int x = 0; x < plane.width; ++x) {
      std::uint8_t* row = turned.row(x);
      for (int y = first; y < end; ++y) row[y] = plane.row(y)[x];
    }
  }
  return turned;
}

Plane warped(const Plane& plane, const Quad& part, int width, int height, std::uint8_t outside) {
  if (part == quadOf(plane.box()) && width == plane.width && height == plane.height) return plane;
  // Sampling far more thinly than the pixels lie would miss thin lines.
  constexpr double kWidestStride = 1.7;
  const double stride = std::min(
      {sizeOf(part).x / width, sizeOf(part).y / height, 1.0 * plane.width, 1.0 * plane.height});
  if (const int factor = static_cast<int>(stride / kWidestStride) + 1; factor > 1) {
    Quad smaller = part;
    for (Point& corner : smaller) corner = {corner.x / factor, corner.y / factor};
    return warped(shrunk(plane, factor), smaller, width, height, outside);
  }
  Plane result(width, height, outside);
  const Perspective toSource(quadOf(result.box()), part);
  for (int y = 0; y < height; ++y) {
    std::uint8_t* row = result.row(y);
    for (int x = 0; x < width; ++x) {
      const Point at = toSource({x + 0.5, y + 0.5});
      if (at.x >= 0 && at.y >= 0 && at.x <= plane.width && at.y <= plane.height)
        row[x] = sampleAt(plane, at.x, at.y);
    }
  }
  return result;
}

Picture warped(const Picture& picture, const Quad& part, double scale) {
  const auto pixels = [&](double length) {
    return std::max(1, static_cast<int>(std::lround(length * scale)));
  };
  Picture result;
  for (std::size_t channel = 0; channel < picture.size(); ++channel)
    result[channel] =
        warped(picture[channel], part, pixels(sizeOf(part).x), pixels(sizeOf(part).y), kFullByte);
  return result;
}

int quantileOf(const Plane& plane, double share, int least) {
  std::array<std::size_t, kFullByte + 1> counts{};
  for (const std::uint8_t value : plane.values) ++counts[value];
  std::fill_n(counts.begin(), toByte(least), 0);
  std::partial_sum(counts.begin(), counts.end(), counts.begin());
  const auto below = static_cast<std::size_t>(share * static_cast<double>(counts.back()));
  return counts.back() == 0
             ? 0
             : static_cast<int>(std::ranges::upper_bound(counts, below) - counts.begin());
}

}  // namespace olai
