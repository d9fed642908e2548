#include "core/picture/decoder.h"

#include <fmt/core.h>

#include "core/base/error.h"
#include "core/base/limits.h"

namespace olai {

void requirePixels(double width, double height, double limit) {
  if (!(width >= 1 && height >= 1)) throw Error("the picture is damaged: it has no size");
  if (width * height > limit || std::max(width, height) > limits::kPictureSide)
    throw Error(fmt::format(
        "the picture is {:.0f} by {:.0f} pixels, and the limit is {:.0f} megapixels and {} a side",
        width, height, limit / 1e6, limits::kPictureSide));
}

Picture pictureOf(const PixelRows& rows) {
  const auto factor =
      static_cast<int>(std::ceil(std::sqrt(1.0 * rows.width * rows.height / kMostUsefulPixels)));
  Picture picture;
  for (std::size_t channel = 0; channel < picture.size(); ++channel) {
    Plane plane(rows.width, rows.height);
    for (int y = 0; y < rows.height; ++y) {
      const std::uint8_t* pixel = rows.bytes + y * rows.stride;
      std::uint8_t* row = plane.row(y);
      for (int x = 0; x < rows.width; ++x, pixel += rows.bytesInPixel) {
        const std::uint8_t value = pixel[rows.channels[channel]];
        row[x] = rows.alpha < 0
                     ? value
                     : toByte(kFullByte - (kFullByte - value) * pixel[rows.alpha] / kFullByte);
      }
    }
    picture[channel] = factor > 1 ? shrunk(plane, factor) : std::move(plane);
  }
  return picture;
}

}  // namespace olai
