#include <libheif/heif_cxx.h>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {

StoredPicture decodeHeif(std::string_view bytes, double mostPixels) try {
  heif::Context context;
  context.read_from_memory_without_copy(bytes.data(), bytes.size());
  heif::ImageHandle handle = context.get_primary_image_handle();
  requirePixels(handle.get_width(), handle.get_height(), limits::kCameraPixels);
  const bool hasAlpha = handle.has_alpha_channel();
  // The library turns and mirrors it as the file says.
  const heif::Image image = handle.decode_image(
      heif_colorspace_RGB, hasAlpha ? heif_chroma_interleaved_RGBA : heif_chroma_interleaved_RGB);
  int stride = 0;
  const std::uint8_t* pixels = image.get_plane(heif_channel_interleaved, &stride);
  if (pixels == nullptr) throw Error("the picture is damaged: it has no pixels");
  const int height = image.get_height(heif_channel_interleaved);
  PixelRows rows(image.get_width(heif_channel_interleaved), height,
                 hasAlpha ? kRgbaPixels : kRgbPixels);
  for (int y = 0; y < height; ++y) rows.set(y, pixels + std::ptrdiff_t{y} * stride);
  StoredPicture stored = std::move(rows).finish(mostPixels);
  if (context.get_number_of_top_level_images() > 1)
    stored.loss = "the file has several pictures, and only its main one is read";
  stored.isLossy = true;
  return stored;
} catch (const heif::Error& error) {
  throw Error(kPictureIsDamaged, error.get_message());
}

}  // namespace olai
