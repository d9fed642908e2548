#include <libheif/heif_cxx.h>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

class HeifDecoder final : public PictureDecoder {
 public:
  explicit HeifDecoder(std::string bytes) : bytes_(std::move(bytes)) {}

  Picture page(std::size_t /*index*/) const override {
    try {
      heif::Context context;
      context.read_from_memory_without_copy(bytes_.data(), bytes_.size());
      heif::ImageHandle handle = context.get_primary_image_handle();
      requirePixels(handle.get_width(), handle.get_height(), limits::kCameraPixels);
      const heif::Image image =
          handle.decode_image(heif_colorspace_RGB, heif_chroma_interleaved_RGB);
      int stride = 0;
      const std::uint8_t* pixels = image.get_plane(heif_channel_interleaved, &stride);
      if (pixels == nullptr) throw Error("the picture is damaged: it has no pixels");
      return pictureOf({pixels,
                        image.get_width(heif_channel_interleaved),
                        image.get_height(heif_channel_interleaved),
                        static_cast<std::size_t>(stride),
                        3,
                        {0, 1, 2}});
    } catch (const heif::Error& error) {
      throw Error("the picture is damaged or cut short: " + error.get_message());
    }
  }

 private:
  std::string bytes_;
};

}  // namespace

std::unique_ptr<PictureDecoder> heifDecoder(std::string bytes) {
  return std::make_unique<HeifDecoder>(std::move(bytes));
}

}  // namespace olai
