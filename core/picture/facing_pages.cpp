#include "core/picture/facing_pages.h"

#include <algorithm>
#include <cmath>

#include "core/layout/clumps.h"

namespace olai {
namespace {

/// As shares of a page's width: how far from the spine its curve may reach, and the strips along
/// the spine and the fore edge whose outline says nothing.
constexpr double kCurveReaches[] = {0.05, 0.1, 0.2, 0.35};
constexpr double kInnerStrip = 0.03;
constexpr double kOuterStrip = 0.1;
constexpr int kEdgeSamples = 60;
/// The camera is taken to be so many of the spread's widths away.
constexpr double kCameraDistance = 1;
constexpr double kMostStretch = 1.7;

/// An edge of a page, by the distance from the spine: a straight line, and a dip towards the spine.
struct PageEdge {
  double base = 0;
  double slope = 0;
  double dip = 0;
  double reach = 1;

  double straightAt(double out) const { return base + slope * out; }
  double at(double out) const { return straightAt(out) + dip * std::exp(-out / reach); }
};

/// By least squares. Each point is a distance from the spine, and the edge there.
PageEdge edgeThrough(const Stroke& points, double width) {
  std::pair best(std::numeric_limits<double>::infinity(), PageEdge());
  for (const double share : kCurveReaches) {
    std::array<std::array<double, 4>, 3> sums{};
    for (const Point& point : points) {
      const std::array terms{1.0, point.x / width, std::exp(-point.x / (share * width)), point.y};
      for (std::size_t i = 0; i < 12; ++i) sums[i / 4][i % 4] += terms[i / 4] * terms[i % 4];
    }
    for (std::size_t pivot = 0; pivot < 3; ++pivot) {
      for (std::size_t row = 0; row < 3; ++row) {
        const double factor = row == pivot ? 0 : sums[row][pivot] / sums[pivot][pivot];
        for (std::size_t i = 0; i < 4; ++i) sums[row][i] -= factor * sums[pivot][i];
      }
    }
    const PageEdge edge{sums[0][3] / sums[0][0], sums[1][3] / sums[1][1] / width,
                        sums[2][3] / sums[2][2], share * width};
    double error = 0;
    for (const Point& point : points) error += std::abs(edge.at(point.x) - point.y);
    if (error < best.first) best = {error, edge};
  }
  return best.second;
}

/// One page of a spread whose spine is upright.
class CurvedPage {
 public:
  /// `side` is -1 for the left one and 1 for the right. The cover is stretched over the spread.
  CurvedPage(const Box& spread, const Plane& cover, const RuleLine& spine, double side)
      : spine_(spine),
        side_(side),
        width_(side < 0 ? spine.acrossAt(spread.midY())
                        : spread.right - spine.acrossAt(spread.midY())),
        bottom_{spread.bottom} {
    if (!cover.values.empty()) followEdges(spread, cover);
    // What is further from the camera looks smaller, and the page is longer for going there.
    const auto depthAt = [&](double out) {
      const double straight = bottom_.straightAt(out) - top_.straightAt(out);
      return kCameraDistance * spread.width() * (straight / (bottom_.at(out) - top_.at(out)) - 1);
    };
    for (double out = 0; out < width_;) {
      columns_.push_back(out);
      out += 1 / std::min(kMostStretch, std::hypot(1, depthAt(out + 1) - depthAt(out)));
    }
    if (side < 0) std::ranges::reverse(columns_);
  }

  Plane flattened(const Plane& spread) const {
    const double height = bottom_.straightAt(width_ / 2) - top_.straightAt(width_ / 2);
    Plane page(static_cast<int>(columns_.size()), static_cast<int>(height));
    for (int x = 0; x < page.width; ++x) {
      const double top = top_.at(columns_[x]);
      const double step = (bottom_.at(columns_[x]) - top) / page.height;
      for (int y = 0; y < page.height; ++y) {
        const double down = std::clamp(top + step * y, 0.0, spread.height - 1.001);
        const double across =
            std::clamp(spine_.acrossAt(down) + side_ * columns_[x], 0.0, spread.width - 1.001);
        const std::uint8_t* above = spread.row(static_cast<int>(down)) + static_cast<int>(across);
        const auto along = [share = across - std::floor(across)](const std::uint8_t* pair) {
          return pair[0] + share * (pair[1] - pair[0]);
        };
        const double upper = along(above);
        page.row(y)[x] =
            toByte(upper + (down - std::floor(down)) * (along(above + spread.width) - upper) + 0.5);
      }
    }
    return page;
  }

 private:
  void followEdges(const Box& spread, const Plane& cover) {
    const double scale = cover.width / spread.width();
    Stroke tops;
    Stroke bottoms;
    std::vector<double> heights;
    for (int i = 0; i < kEdgeSamples; ++i) {
      const double out = width_ * std::lerp(kInnerStrip, 1 - kOuterStrip, 1.0 * i / kEdgeSamples);
      const int x =
          std::clamp(static_cast<int>((spine_.acrossAt(spread.midY()) + side_ * out) * scale), 0,
                     cover.width - 1);
      int first = 0;
      int end = cover.height;
      while (first < end && cover.row(first)[x] < kFullByte / 2) ++first;
      while (end > first && cover.row(end - 1)[x] < kFullByte / 2) --end;
      tops.push_back({out, first * spread.height() / cover.height});
      bottoms.push_back({out, end * spread.height() / cover.height});
      heights.push_back(bottoms.back().y - tops.back().y);
    }
    // A thumb, or the shadow in the spine, is no edge.
    const double usual = medianOf(heights);
    for (std::size_t i = heights.size(); i-- > 0;) {
      if (heights[i] > 0.85 * usual) continue;
      tops.erase(tops.begin() + static_cast<std::ptrdiff_t>(i));
      bottoms.erase(bottoms.begin() + static_cast<std::ptrdiff_t>(i));
    }
    if (usual < spread.height() / 3) return;
    const PageEdge top = edgeThrough(tops, width_);
    const PageEdge bottom = edgeThrough(bottoms, width_);
    for (const double out : {0.0, width_ / 2, width_}) {
      for (const double height :
           {bottom.at(out) - top.at(out), bottom.straightAt(out) - top.straightAt(out)}) {
        if (!(std::abs(height - usual) < usual / 4)) return;
      }
    }
    top_ = top;
    bottom_ = bottom;
  }

  RuleLine spine_;
  double side_;
  double width_;
  PageEdge top_;
  PageEdge bottom_;
  /// For each column of the flat page, its distance from the spine in the spread.
  std::vector<double> columns_;
};

}  // namespace

std::array<Picture, 2> facingPagesOf(const Picture& picture, const Tracing& tracing) {
  Picture spread = warped(picture, tracing.corners, 1);
  Plane cover = tracing.cover;
  RuleLine spine = tracing.spine.value_or(RuleLine());
  const double scale = spread[0].width / tracing.sheet.width();
  spine.start *= scale;
  spine.acrossAtStart *= scale;
  const auto setUpright = [&](Plane& plane) {
    if (!spine.isUpright) plane = transposed(plane);
  };
  std::ranges::for_each(spread, setUpright);
  setUpright(cover);
  std::array<Picture, 2> pages;
  for (std::size_t i = 0; i < pages.size(); ++i) {
    const CurvedPage page(spread[0].box(), cover, spine, i == 0 ? -1 : 1);
    for (std::size_t channel = 0; channel < spread.size(); ++channel)
      setUpright(pages[i][channel] = page.flattened(spread[channel]));
  }
  return pages;
}

}  // namespace olai
