#include <leptonica/allheaders.h>
#include <libexif/exif-data.h>
#include <cstdio>
#include <mutex>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"
#include "core/picture/picture_file.h"

namespace olai {
namespace {

struct PixDeleter {
  void operator()(Pix* pix) const { pixDestroy(&pix); }
};
using OwnedPix = std::unique_ptr<Pix, PixDeleter>;

/// Its messages name its own functions, and Olai words the failure itself.
void silenceLeptonica() {
  static std::once_flag once;
  std::call_once(once, [] { leptSetStderrHandler([](const char*) {}); });
}

OwnedPix requirePix(Pix* pix) {
  if (pix == nullptr) throw Error("the picture is damaged or cut short");
  return OwnedPix(pix);
}

/// Leptonica keeps a pixel in one word, red in its highest byte.
constexpr std::array kPixChannels{3, 2, 1};

Picture pictureOfPix(OwnedPix pix) {
  if (pixGetDepth(pix.get()) != 32) pix = requirePix(pixConvertTo32(pix.get()));
  return pictureOf({reinterpret_cast<const std::uint8_t*>(pixGetData(pix.get())),
                    pixGetWidth(pix.get()), pixGetHeight(pix.get()),
                    static_cast<std::size_t>(pixGetWpl(pix.get())) * 4, 4, kPixChannels,
                    pixGetSpp(pix.get()) == 4 ? 0 : -1});
}

const l_uint8* unsignedBytes(std::string_view bytes) {
  return reinterpret_cast<const l_uint8*>(bytes.data());
}

/// From 1 to 8, as EXIF numbers them.
int orientationOf(std::string_view jpeg) {
  const std::unique_ptr<ExifData, decltype(&exif_data_unref)> exif(
      exif_data_new_from_data(unsignedBytes(jpeg), static_cast<unsigned>(jpeg.size())),
      exif_data_unref);
  const ExifEntry* entry =
      exif ? exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
  return entry != nullptr && entry->size >= 2
             ? exif_get_short(entry->data, exif_data_get_byte_order(exif.get()))
             : 1;
}

Plane upright(Plane plane, int orientation) {
  if (orientation >= 5 && orientation <= 8) plane = transposed(plane);
  const bool upsideDown =
      orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8;
  const bool mirrored =
      orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
  if (upsideDown) std::ranges::reverse(plane.values);
  for (int y = 0; mirrored != upsideDown && y < plane.height; ++y)
    std::reverse(plane.row(y), plane.row(y) + plane.width);
  return plane;
}

Picture decodeJpeg(std::string_view bytes) {
  l_int32 width = 0;
  l_int32 height = 0;
  readHeaderMemJpeg(unsignedBytes(bytes), bytes.size(), &width, &height, nullptr, nullptr, nullptr);
  requirePixels(width, height, limits::kCameraPixels);
  int reduction = 1;
  while (1.0 * width * height > kMostUsefulPixels * reduction * reduction) reduction *= 2;
  Picture picture = pictureOfPix(
      requirePix(pixReadMemJpeg(unsignedBytes(bytes), bytes.size(), 0, reduction, nullptr, 0)));
  const int orientation = orientationOf(bytes);
  for (Plane& plane : picture) plane = upright(std::move(plane), orientation);
  return picture;
}

class RasterDecoder final : public PictureDecoder {
 public:
  explicit RasterDecoder(std::string bytes) : bytes_(std::move(bytes)) {}

  Picture page(std::size_t /*index*/) const override {
    if (bytes_.starts_with("\xff\xd8")) return decodeJpeg(bytes_);
    // Leptonica reads this much of a header without looking at its length.
    constexpr std::size_t kShortestHeader = 40;
    l_int32 width = 0;
    l_int32 height = 0;
    l_int32 bits = 0;
    if (bytes_.size() >= kShortestHeader)
      pixReadHeaderMem(unsignedBytes(bytes_), bytes_.size(), nullptr, &width, &height, &bits,
                       nullptr, nullptr);
    requirePixels(width, height, limits::kScanPixels);
    return pictureOfPix(requirePix(pixReadMem(unsignedBytes(bytes_), bytes_.size())));
  }

 private:
  std::string bytes_;
};

class TiffDecoder final : public PictureDecoder {
 public:
  explicit TiffDecoder(const Path& path) : file_(std::fopen(path.c_str(), "rbe"), std::fclose) {
    if (!file_) throw Error(systemCause());
    if (tiffGetCount(file_.get(), &pages_) != 0 || pages_ < 1)
      throw Error("the picture is damaged or cut short");
  }

  std::size_t pageCount() const override { return pages_; }

  Picture page(std::size_t index) const override {
    const auto number = static_cast<l_int32>(index);
    l_int32 width = 0;
    l_int32 height = 0;
    std::rewind(file_.get());
    freadHeaderTiff(file_.get(), number, &width, &height, nullptr, nullptr, nullptr, nullptr,
                    nullptr);
    requirePixels(width, height, limits::kScanPixels);
    std::rewind(file_.get());
    return pictureOfPix(requirePix(pixReadStreamTiff(file_.get(), number)));
  }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  l_int32 pages_ = 0;
};

}  // namespace

std::unique_ptr<PictureDecoder> rasterDecoder(std::string bytes) {
  silenceLeptonica();
  return std::make_unique<RasterDecoder>(std::move(bytes));
}

std::unique_ptr<PictureDecoder> tiffDecoder(const Path& path) {
  silenceLeptonica();
  return std::make_unique<TiffDecoder>(path);
}

Picture pictureOfJpeg(std::string_view bytes) {
  silenceLeptonica();
  return decodeJpeg(bytes);
}

std::string jpegOf(const Picture& picture, int quality) {
  silenceLeptonica();
  const OwnedPix pix = requirePix(pixCreate(picture[0].width, picture[0].height, 32));
  l_uint32* words = pixGetData(pix.get());
  for (std::size_t i = 0; i < picture[0].values.size(); ++i)
    words[i] = l_uint32{picture[0].values[i]} << 24 | l_uint32{picture[1].values[i]} << 16 |
               l_uint32{picture[2].values[i]} << 8;
  l_uint8* bytes = nullptr;
  std::size_t size = 0;
  // Slower to decode, but its tables fit the picture, which matters most at a low quality.
  const int progressive = quality < kUsualJpegQuality ? 1 : 0;
  const bool failed = pixWriteMemJpeg(&bytes, &size, pix.get(), quality, progressive) != 0;
  const std::unique_ptr<l_uint8, decltype(&lept_free)> owned(bytes, lept_free);
  if (failed) throw Error("the picture cannot be stored");
  return {reinterpret_cast<const char*>(bytes), size};
}

}  // namespace olai
