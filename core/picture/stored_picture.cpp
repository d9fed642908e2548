#include "core/picture/stored_picture.h"

#include <fmt/core.h>
#include <libexif/exif-data.h>
#include <memory>

#include "core/base/error.h"
#include "core/base/limits.h"

namespace olai {
namespace {

/// With the step known, the compiler moves many pixels at a time.
template <int kStep>
void takeChannel(const std::uint8_t* bytes, int count, std::uint8_t* row) {
  for (int x = 0; x < count; ++x) row[x] = bytes[std::ptrdiff_t{x} * kStep];
}

}  // namespace

void requirePixels(double width, double height, double limit) {
  if (!(width >= 1 && height >= 1)) throw Error("the picture is damaged: it has no size");
  if (width * height > limit || std::max(width, height) > limits::kPictureSide)
    throw Error(fmt::format(
        "the picture is {:.0f} by {:.0f} pixels, and the limit is {:.0f} megapixels and {} a side",
        width, height, limit / 1e6, limits::kPictureSide));
}

PixelRows::PixelRows(int width, int height, const PixelLayout& layout) : layout_(layout) {
  while (planes_.size() < (layout.channels[0] == layout.channels[1] ? 1 : 3))
    planes_.emplace_back(width, height, kFullByte);
}

void PixelRows::set(int y, const std::uint8_t* bytes) {
  constexpr std::array kTakers{takeChannel<1>, takeChannel<2>, takeChannel<3>, takeChannel<4>};
  const std::ptrdiff_t step = layout_.bytesInPixel;
  const int width = planes_[0].width;
  for (std::size_t channel = 0; channel < planes_.size(); ++channel) {
    std::uint8_t* row = planes_[channel].row(y);
    kTakers[step - 1](bytes + layout_.channels[channel], width, row);
    for (int x = 0; layout_.alpha >= 0 && x < width; ++x) {
      const int opacity = bytes[x * step + layout_.alpha];
      if (opacity == kFullByte) continue;
      row[x] = toByte((layout_.isPremultiplied ? row[x] : row[x] * opacity / kFullByte) +
                      kFullByte - opacity);
    }
  }
}

StoredPicture PixelRows::finish(double mostPixels) && {
  StoredPicture stored{{}, planes_[0].width, planes_[0].height};
  const auto factor =
      static_cast<int>(std::ceil(std::sqrt(1.0 * stored.width * stored.height / mostPixels)));
  for (std::size_t channel = 0; channel < stored.picture.size(); ++channel) {
    if (channel >= planes_.size()) {
      stored.picture[channel] = stored.picture[0];
    } else {
      Plane whole = std::move(planes_[channel]);
      stored.picture[channel] = factor > 1 ? shrunk(whole, factor) : std::move(whole);
    }
  }
  return stored;
}

int orientationInExif(std::string_view exif) {
  using namespace std::string_view_literals;
  constexpr std::string_view kHeading = "Exif\0\0"sv;
  const std::string whole = std::string(exif.starts_with(kHeading) ? "" : kHeading).append(exif);
  const std::unique_ptr<ExifData, decltype(&exif_data_unref)> data(
      exif_data_new_from_data(reinterpret_cast<const unsigned char*>(whole.data()),
                              static_cast<unsigned>(whole.size())),
      exif_data_unref);
  const ExifEntry* entry =
      data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
  const int orientation = entry != nullptr && entry->size >= 2
                              ? exif_get_short(entry->data, exif_data_get_byte_order(data.get()))
                              : 1;
  return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

Point uprightInSquare(Point point, int orientation) {
  if (swapsSides(orientation)) point = {point.y, point.x};
  const bool upsideDown =
      orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8;
  const bool mirrored =
      orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
  return {mirrored ? 1 - point.x : point.x, upsideDown ? 1 - point.y : point.y};
}

Plane upright(Plane plane, int orientation) {
  if (swapsSides(orientation)) plane = transposed(plane);
  const Point origin = uprightInSquare({0, 0}, orientation);
  const bool upsideDown = origin.y > 0;
  const bool mirrored = origin.x > 0;
  if (upsideDown) std::ranges::reverse(plane.values);
  for (int y = 0; mirrored != upsideDown && y < plane.height; ++y)
    std::reverse(plane.row(y), plane.row(y) + plane.width);
  return plane;
}

}  // namespace olai
