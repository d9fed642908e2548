#include "core/ink/raster.h"

#include <array>

#include "core/ink/geometry.h"

namespace olai {
namespace {

using ChannelShares = std::array<float, kRasterChannels>;

constexpr int kMarginPixels = 3;
constexpr float kLineRadius = 1.2F;
constexpr float kDotRadius = 1.7F;
constexpr double kSegmentPixels = 1.6;

/// Splits a direction between the axis and the diagonal next to it.
ChannelShares sharesOf(float dx, float dy) {
  const float across = std::abs(dx);
  const float down = std::abs(dy);
  const float length = std::sqrt(dx * dx + dy * dy);
  ChannelShares shares{};
  if (length < 1e-4F) return shares;
  shares[across > down ? 0 : 2] = std::abs(across - down) / length;
  shares[dx * dy > 0 ? 1 : 3] = std::sqrt(2.0F) * std::min(across, down) / length;
  return shares;
}

/// Keeps the darker value, so that overwriting changes nothing.
void drawSegment(Raster& raster, int width, int height, const Point& from, const Point& to,
                 float radius, const ChannelShares& shares) {
  const auto x0 = static_cast<float>(from.x);
  const auto y0 = static_cast<float>(from.y);
  const auto dx = static_cast<float>(to.x - from.x);
  const auto dy = static_cast<float>(to.y - from.y);
  const float inverse = 1 / std::max(dx * dx + dy * dy, 1e-8F);
  const auto first = [&](float start, float span) {
    return std::max(0, static_cast<int>(start + std::min(span, 0.0F) - radius + 1));
  };
  const auto last = [&](float start, float span, int size) {
    return std::min(size - 1, static_cast<int>(start + std::max(span, 0.0F) + radius));
  };
  for (int y = first(y0, dy); y <= last(y0, dy, height); ++y) {
    for (int x = first(x0, dx); x <= last(x0, dx, width); ++x) {
      const float px = static_cast<float>(x) - x0;
      const float py = static_cast<float>(y) - y0;
      const float along = std::min(std::max((px * dx + py * dy) * inverse, 0.0F), 1.0F);
      const float offX = px - along * dx;
      const float offY = py - along * dy;
      const float cover = 1 - std::sqrt(offX * offX + offY * offY) / radius;
      float* pixel = &raster[static_cast<std::size_t>(y * width + x) * kRasterChannels];
      for (int c = 0; c < kRasterChannels; ++c) pixel[c] = std::max(pixel[c], cover * shares[c]);
    }
  }
}

}  // namespace

void drawStroke(Raster& raster, int width, int height, const Stroke& stroke) {
  if (const Box drawn = boundsOf(stroke); drawn.extent() < kSegmentPixels) {
    const Point centre{drawn.midX(), drawn.midY()};
    drawSegment(raster, width, height, centre, centre, kDotRadius, {1, 1, 1, 1});
    return;
  }
  const Stroke even = resampleByStep(stroke, kSegmentPixels);
  for (std::size_t i = 1; i < even.size(); ++i) {
    drawSegment(raster, width, height, even[i - 1], even[i], kLineRadius,
                sharesOf(static_cast<float>(even[i].x - even[i - 1].x),
                         static_cast<float>(even[i].y - even[i - 1].y)));
  }
}

Raster rasterise(const Ink& ink, int size, double minExtent) {
  Raster raster(static_cast<std::size_t>(size) * size * kRasterChannels);
  const Box box = boundsOf(ink);
  if (box.empty()) return raster;
  const double extent = std::max({box.extent(), minExtent, 1e-12});
  // The short side is stretched part of the way: detail grows, and proportions still show.
  const auto scaleOf = [&](double side) {
    const double ratio = box.extent() > 0 ? std::max(side / box.extent(), 0.2) : 1;
    return (size - kMarginPixels) / extent / std::pow(ratio, 0.6);
  };
  const double scaleX = scaleOf(box.width());
  const double scaleY = scaleOf(box.height());
  const double middle = (size - 1) / 2.0;
  for (Stroke stroke : ink) {
    for (Point& point : stroke) {
      point.x = (point.x - box.midX()) * scaleX + middle;
      point.y = (point.y - box.midY()) * scaleY + middle;
    }
    drawStroke(raster, size, size, stroke);
  }
  return raster;
}

}  // namespace olai
