#include "core/picture/plane.h"

#include <cstring>
#include <numeric>
#include <utility>

namespace olai {
namespace {

/// Four numbers that the processor takes at once.
using FourFloats [[gnu::vector_size(16)]] = float;
using FourWords [[gnu::vector_size(16)]] = std::int32_t;

/// The four pixels around a place, and their weights in Catmull and Rom's spline, which blurs thin
/// lines less than a straight blend does.
struct SplineTaps {
  // NOLINTNEXTLINE(bugprone-incorrect-roundings): lround would be a call for each pixel.
  explicit SplineTaps(double at) : first(static_cast<int>(at + 0.5) - 2) {
    const auto t = static_cast<float>(at - first - 1.5);
    weights = ((FourFloats{-0.5F, 1.5F, -1.5F, 0.5F} * t + FourFloats{1, -2.5F, 2, -0.5F}) * t +
               FourFloats{-0.5F, 0, 0.5F, 0}) *
                  t +
              FourFloats{0, 1, 0, 0};
  }

  int first;
  FourFloats weights;
};

/// Past the ends of the row, its last pixels go on.
inline FourFloats fourPixelsOf(const std::uint8_t* row, int first, int width) {
  if (first >= 0 && first + 3 < width) {
    std::int32_t word = 0;
    std::memcpy(&word, row + first, sizeof word);
    // Each lane keeps its own byte where it is, and then scales it down.
    const FourWords bytes =
        FourWords{word, word, word, word >> 8} & FourWords{0xff, 0xff00, 0xff0000, 0xff0000};
    return __builtin_convertvector(bytes, FourFloats) * FourFloats{1, 0x1p-8F, 0x1p-16F, 0x1p-16F};
  }
  FourFloats pixels{};
  for (int i = 0; i < 4; ++i) pixels[i] = row[std::clamp(first + i, 0, width - 1)];
  return pixels;
}

inline float sumOf(const FourFloats& four) { return four[0] + four[1] + four[2] + four[3]; }

inline std::uint8_t sampleAt(const Plane& plane, double x, double y) {
  const SplineTaps across(x);
  const SplineTaps down(y);
  const auto rowAt = [&](int j) {
    return down.weights[j] *
           fourPixelsOf(plane.row(std::clamp(down.first + j, 0, plane.height - 1)), across.first,
                        plane.width);
  };
  const float raised = 0.5F + sumOf(across.weights * (rowAt(0) + rowAt(1) + rowAt(2) + rowAt(3)));
  return toByte(static_cast<int>(raised));
}

/// For a level part that lies within the plane. Each row is then stretched only once.
Plane stretched(const Plane& plane, const Box& part, int width, int height) {
  std::vector<SplineTaps> columns;
  columns.reserve(width);
  for (int x = 0; x < width; ++x)
    columns.emplace_back(part.left + (x + 0.5) * part.width() / width);
  // The last four rows that were needed, each in the place that its number gives.
  std::vector<float> rows(4 * columns.size());
  std::array held{-1, -1, -1, -1};
  const auto rowAt = [&](int wanted) {
    const int y = std::clamp(wanted, 0, plane.height - 1);
    float* row = &rows[y % 4 * columns.size()];
    for (int x = std::exchange(held[y % 4], y) == y ? width : 0; x < width; ++x)
      row[x] =
          sumOf(columns[x].weights * fourPixelsOf(plane.row(y), columns[x].first, plane.width));
    return row;
  };
  Plane result(width, height);
  for (int y = 0; y < height; ++y) {
    const SplineTaps down(part.top + (y + 0.5) * part.height() / height);
    const std::array from{rowAt(down.first), rowAt(down.first + 1), rowAt(down.first + 2),
                          rowAt(down.first + 3)};
    const std::array weights{down.weights[0], down.weights[1], down.weights[2], down.weights[3]};
    std::uint8_t* row = result.row(y);
    for (int x = 0; x < width; ++x)
      row[x] = toByte(static_cast<int>(0.5F + weights[0] * from[0][x] + weights[1] * from[1][x] +
                                       weights[2] * from[2][x] + weights[3] * from[3][x]));
  }
  return result;
}

/// Eight rows of eight pixels, with the leftmost in the lowest byte.
void transposeSquare(std::array<std::uint64_t, 8>& rows) {
  constexpr std::array<std::uint64_t, 3> kLeftHalves{0x00ff00ff00ff00ff, 0x0000ffff0000ffff,
                                                     0x00000000ffffffff};
#pragma GCC unroll 3
  for (std::size_t round = 0; round < 3; ++round) {
    const std::size_t side = std::size_t{1} << round;
#pragma GCC unroll 8
    for (std::size_t y = 0; y < 8; ++y) {
      if ((y & side) != 0) continue;
      const std::uint64_t swapped = (rows[y] >> 8 * side ^ rows[y | side]) & kLeftHalves[round];
      rows[y] ^= swapped << 8 * side;
      rows[y | side] ^= swapped;
    }
  }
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
    // A division for each pixel would take most of the time.
    const float share = 1.0F / static_cast<float>(area);
    std::uint8_t* row = small.row(y);
    const int* from = sums.data();
    for (int x = 0, width = small.width; x < width; ++x, from += factor)
      row[x] = toByte(static_cast<int>(
          (static_cast<float>(std::accumulate(from, from + factor, 0)) + 0.5F) * share));
  }
  return small;
}

Plane transposed(const Plane& plane) {
  constexpr int kRowsInCache = 64;
  Plane turned(plane.height, plane.width);
  const int width = plane.width / 8 * 8;
  const int height = plane.height / 8 * 8;
  const std::uint8_t* from = plane.values.data();
  std::uint8_t* to = turned.values.data();
  const std::ptrdiff_t fromStride = plane.width;
  const std::ptrdiff_t toStride = turned.width;
  for (int first = 0; first < height; first += kRowsInCache) {
    for (int x = 0; x < width; x += 8) {
      for (int y = first; y < std::min(first + kRowsInCache, height); y += 8) {
        std::array<std::uint64_t, 8> square{};
#pragma GCC unroll 8
        for (int i = 0; i < 8; ++i) std::memcpy(&square[i], from + (y + i) * fromStride + x, 8);
        transposeSquare(square);
#pragma GCC unroll 8
        for (int i = 0; i < 8; ++i) std::memcpy(to + (x + i) * toStride + y, &square[i], 8);
      }
    }
  }
  for (int y = 0; y < plane.height; ++y) {
    for (int x = y < height ? width : 0; x < plane.width; ++x) turned.row(x)[y] = plane.row(y)[x];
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
  if (const Box level{part[0].x, part[0].y, part[2].x, part[2].y};
      part == quadOf(level) && !level.empty() && plane.box().contains(part[0]) &&
      plane.box().contains(part[2]))
    return stretched(plane, level, width, height);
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

std::array<std::size_t, kFullByte + 1> histogramOf(const Plane& plane) {
  // Neighbours are mostly alike, and would each wait for the last one's count.
  constexpr std::size_t kTallies = 8;
  std::array<std::array<std::uint32_t, kFullByte + 1>, kTallies> tallies{};
  const std::size_t whole = plane.values.size() / kTallies * kTallies;
  const std::uint8_t* values = plane.values.data();
  for (std::size_t at = 0; at < whole; at += kTallies) {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kTallies; ++i) ++tallies[i][values[at + i]];
  }
  std::array<std::size_t, kFullByte + 1> counts{};
  for (std::size_t at = whole; at < plane.values.size(); ++at) ++counts[values[at]];
  for (const auto& tally : tallies)
    std::ranges::transform(counts, tally, counts.begin(), std::plus());
  return counts;
}

int quantileOf(const Plane& plane, double share, int least) {
  std::array counts = histogramOf(plane);
  std::fill_n(counts.begin(), toByte(least), 0);
  std::partial_sum(counts.begin(), counts.end(), counts.begin());
  const auto below = static_cast<std::size_t>(share * static_cast<double>(counts.back()));
  return counts.back() == 0
             ? 0
             : static_cast<int>(std::ranges::upper_bound(counts, below) - counts.begin());
}

}  // namespace olai
