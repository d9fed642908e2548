#include "core/export/figure_picture.h"

#include <png.h>
#include <array>

#include "core/base/error.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// Each pixel's share of ink, in the part of the picture that the stroke reaches.
void lay(const Stroke& line, double radius, unsigned rgb, double opacity, RgbPicture& picture) {
  const auto pixelsOf = [&](const Box& box) {
    const auto within = [](double value, int limit) {
      return static_cast<int>(std::clamp(value, 0.0, 1.0 * limit));
    };
    const Box reach = box.grown(radius + 1);
    return std::array{within(reach.left, picture.width), within(reach.top, picture.height),
                      within(reach.right + 1, picture.width),
                      within(reach.bottom + 1, picture.height)};
  };
  const auto [left, top, right, bottom] = pixelsOf(boundsOf(line));
  std::vector<float> cover(static_cast<std::size_t>(right - left) * (bottom - top));
  for (std::size_t i = 0; i < line.size(); ++i) {
    const Stroke step{line[i > 0 ? i - 1 : 0], line[i]};
    const auto near = pixelsOf(boundsOf(step));
    for (int y = near[1]; y < near[3]; ++y) {
      for (int x = near[0]; x < near[2]; ++x) {
        float& share = cover[static_cast<std::size_t>(y - top) * (right - left) + x - left];
        share = std::max(
            share,
            static_cast<float>(std::min(
                radius + 0.5 - distanceToSegment({x + 0.5, y + 0.5}, step[0], step[1]), 1.0)));
      }
    }
  }
  const float* share = cover.data();
  for (int y = top; y < bottom; ++y) {
    unsigned char* byte =
        &picture.bytes[3 * (static_cast<std::size_t>(y) * picture.width)] + 3L * left;
    for (int x = left; x < right; ++x, ++share) {
      for (int shift = 16; shift >= 0; shift -= 8, ++byte) {
        const double ink = rgb >> shift & 0xff;
        *byte = static_cast<unsigned char>(
            std::lerp(1.0 * *byte, std::min(ink, 1.0 * *byte), opacity * *share));
      }
    }
  }
}

}  // namespace

RgbPicture painted(const Drawing& strokes, const Box& area, double scale) {
  RgbPicture picture{std::max(1, static_cast<int>(area.width() * scale)),
                     std::max(1, static_cast<int>(area.height() * scale)),
                     {}};
  picture.bytes.assign(3UL * picture.width * picture.height, 0xff);
  for (const auto& [points, brush] : strokes) {
    const Stroke line =
        transformed({points}, scale, scale, -area.left * scale, -area.top * scale).front();
    lay(line, std::max(brush.lineWidth() * scale * (line.size() == 1 ? 0.8 : 0.5), 0.5),
        brush.rgb(), brush.isHighlighter() ? kHighlighterOpacity : 1, picture);
  }
  return picture;
}

std::string pngOf(const RgbPicture& picture) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = picture.width;
  image.height = picture.height;
  image.format = PNG_FORMAT_RGB;
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&image, bytes.data(), &size, 0, picture.bytes.data(), 0, nullptr) ==
      0)
    throw Error("a picture could not be written");
  return bytes.substr(0, size);
}

FigurePicture::FigurePicture(const Drawing& figure, const Cutting* cutting)
    : format(cutting != nullptr ? "jpeg" : "png") {
  constexpr double kPixelsInPoint = 3;
  const Box area = cutting != nullptr ? cutting->area : boundsOf(figure);
  const double scale =
      std::min({kPointsInUnit, kTextWidth / area.width(), kTextHeight / area.height()});
  width = area.width() * scale;
  height = area.height() * scale;
  bytes = cutting != nullptr ? cutting->jpeg : pngOf(painted(figure, area, kPixelsInPoint * scale));
}

}  // namespace olai
