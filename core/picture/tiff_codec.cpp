#include <fmt/core.h>
#include <tiffio.h>
#include <bit>
#include <cstring>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

using OwnedTiff = std::unique_ptr<TIFF, decltype(&TIFFClose)>;
using TiffOptions = std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)>;

/// Nothing is printed, and `isDamaged` is set by every error and by the warnings of lost pixels.
TiffOptions quietTiffOptions(bool& isDamaged) {
  TiffOptions options(TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
  TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), 2 * limits::kFileBytes);
  TIFFOpenOptionsSetErrorHandlerExtR(
      options.get(),
      [](TIFF*, void* flag, const char*, const char*, va_list) {
        *static_cast<bool*>(flag) = true;
        return 1;
      },
      &isDamaged);
  TIFFOpenOptionsSetWarningHandlerExtR(
      options.get(),
      [](TIFF*, void* flag, const char* module, const char*, va_list) {
        // The fax decoders only warn of a line that they have lost.
        if (module != nullptr && std::string_view(module).starts_with("Fax"))
          *static_cast<bool*>(flag) = true;
        return 1;
      },
      &isDamaged);
  return options;
}

template <typename Value>
Value tiffField(TIFF* tiff, std::uint32_t tag, Value otherwise) {
  TIFFGetField(tiff, tag, &otherwise);
  return otherwise;
}

Point tiffResolution(TIFF* tiff) {
  const auto unit = tiffField<std::uint16_t>(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
  const double units = unit == RESUNIT_INCH ? 1 : unit == RESUNIT_CENTIMETER ? 2.54 : 1e-6;
  return {units * tiffField(tiff, TIFFTAG_XRESOLUTION, 0.0F),
          units * tiffField(tiff, TIFFTAG_YRESOLUTION, 0.0F)};
}

/// libtiff keeps a pixel in one word, red in its lowest byte.
PixelLayout tiffLayoutOf(const TIFFRGBAImage& image) {
  const auto at = [](int byte) {
    return std::endian::native == std::endian::big ? 3 - byte : byte;
  };
  const int step = image.photometric <= PHOTOMETRIC_MINISBLACK ? 0 : 1;
  return {4, {at(0), at(step), at(2 * step)}, image.alpha != 0 ? at(3) : -1, true};
}

class TiffDecoder final : public PictureDecoder {
 public:
  explicit TiffDecoder(Path path) : path_(std::move(path)) {
    const OwnedTiff tiff = open(isCutShort_);
    std::size_t directories = 0;
    do {
      isCutShort_ = false;
      // Scanners add thumbnails and masks.
      const auto kind = tiffField<std::uint32_t>(tiff.get(), TIFFTAG_SUBFILETYPE, 0);
      if ((kind & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0)
        pages_.push_back(TIFFCurrentDirOffset(tiff.get()));
    } while (++directories <= 3 * limits::kPicturePages && TIFFReadDirectory(tiff.get()) != 0);
    if (pages_.empty()) pages_.push_back(TIFFCurrentDirOffset(open(isCutShort_).get()));
  }

  std::size_t pageCount() const override { return pages_.size(); }

  StoredPicture page(std::size_t index, double mostPixels) const override {
    bool isDamaged = false;
    const OwnedTiff tiff = open(isDamaged);
    if (TIFFSetSubDirectory(tiff.get(), pages_[index]) == 0) throw Error(kPictureIsDamaged);
    TIFFRGBAImage image{};
    std::array<char, 1024> cause{};
    if (TIFFRGBAImageBegin(&image, tiff.get(), 0, cause.data()) == 0)
      throw Error(fmt::format("this kind of TIFF cannot be read: {}", cause.data()));
    const std::unique_ptr<TIFFRGBAImage, decltype(&TIFFRGBAImageEnd)> ending(&image,
                                                                             TIFFRGBAImageEnd);
    requirePixels(image.width, image.height, limits::kScanPixels);
    const JpegWatch watch;
    isDamaged = false;
    StoredPicture stored = pixelsOf(image).finish(mostPixels);
    stored.orientation = image.orientation;
    stored.pixelsInInch = tiffResolution(tiff.get());
    const auto coding = tiffField<std::uint16_t>(tiff.get(), TIFFTAG_COMPRESSION, 0);
    stored.isLossy = coding == COMPRESSION_JPEG || coding == COMPRESSION_OJPEG;
    if (isCutShort_ && index + 1 == pages_.size())
      stored.loss = "the file is damaged or cut short, so the pages after this one are lost";
    if (isDamaged || watch.sawLoss()) stored.loss = kPartIsLost;
    return stored;
  }

 private:
  OwnedTiff open(bool& isDamaged) const {
    FileDescriptor file = openToRead(path_);
    // Not mapped, or a long file would count as memory.
    OwnedTiff tiff(TIFFFdOpenExt(file.get(), "", "rm", quietTiffOptions(isDamaged).get()),
                   TIFFClose);
    if (!tiff) throw Error(kPictureIsDamaged);
    file.release();
    return tiff;
  }

  /// A strip or a row of tiles at a time, since one that is entered again is decoded again.
  static PixelRows pixelsOf(TIFFRGBAImage& image) {
    image.req_orientation = image.orientation;
    const std::uint32_t band = std::clamp<std::uint32_t>(
        tiffField(image.tif,
                  TIFFIsTiled(image.tif) != 0 ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP,
                  image.height),
        1, image.height);
    PixelRows rows(static_cast<int>(image.width), static_cast<int>(image.height),
                   tiffLayoutOf(image));
    std::vector<std::uint32_t> words(std::size_t{band} * image.width);
    bool hasAny = false;
    for (std::uint32_t top = 0; top < image.height; top += band) {
      const std::uint32_t count = std::min(band, image.height - top);
      image.row_offset = static_cast<int>(top);
      if (TIFFRGBAImageGet(&image, words.data(), image.width, count) == 0) continue;
      hasAny = true;
      for (std::size_t y = 0; y < count; ++y)
        rows.set(static_cast<int>(top + y),
                 reinterpret_cast<const std::uint8_t*>(&words[y * image.width]));
    }
    if (!hasAny) throw Error(kPictureIsDamaged);
    return rows;
  }

  Path path_;
  /// Where each one's directory is.
  std::vector<std::uint64_t> pages_;
  bool isCutShort_ = false;
};

/// A file in memory, for libtiff to write.
struct TiffDraft {
  std::string bytes;
  std::size_t at = 0;

  static tmsize_t write(thandle_t handle, void* data, tmsize_t count) {
    auto& draft = *static_cast<TiffDraft*>(handle);
    draft.bytes.resize(std::max(draft.bytes.size(), draft.at + count));
    std::memcpy(&draft.bytes[draft.at], data, count);
    draft.at += count;
    return count;
  }
  static toff_t seek(thandle_t handle, toff_t offset, int from) {
    auto& draft = *static_cast<TiffDraft*>(handle);
    return draft.at = offset + (from == SEEK_SET ? 0 : from == SEEK_CUR ? draft.at : size(handle));
  }
  static toff_t size(thandle_t handle) { return static_cast<TiffDraft*>(handle)->bytes.size(); }
};

}  // namespace

std::unique_ptr<PictureDecoder> tiffDecoder(const Path& path) {
  return std::make_unique<TiffDecoder>(path);
}

PackedPicture packedAsFax(const Plane& plane) {
  TiffDraft draft;
  bool hasFailed = false;
  const OwnedTiff tiff(
      TIFFClientOpenExt(
          "fax", "w", &draft, [](thandle_t, void*, tmsize_t) { return tmsize_t{0}; },
          TiffDraft::write, TiffDraft::seek, [](thandle_t) { return 0; }, TiffDraft::size, nullptr,
          nullptr, quietTiffOptions(hasFailed).get()),
      TIFFClose);
  if (!tiff) throw Error("the picture cannot be stored");
  for (const auto& [tag, value] : {std::pair(TIFFTAG_IMAGEWIDTH, plane.width),
                                   {TIFFTAG_IMAGELENGTH, plane.height},
                                   {TIFFTAG_ROWSPERSTRIP, plane.height},
                                   {TIFFTAG_BITSPERSAMPLE, 1},
                                   {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE},
                                   {TIFFTAG_COMPRESSION, COMPRESSION_CCITTFAX4}})
    TIFFSetField(tiff.get(), tag, value);
  const std::size_t stride = (plane.width + 7) / 8;
  std::vector<std::uint8_t> bits(stride * plane.height);
  for (int y = 0; y < plane.height; ++y) {
    for (int x = 0; x < plane.width; ++x) {
      if (plane.row(y)[x] <= kFullByte / 2) bits[y * stride + x / 8] |= toByte(0x80 >> x % 8);
    }
  }
  if (TIFFWriteEncodedStrip(tiff.get(), 0, bits.data(), std::ssize(bits)) < 0 || hasFailed)
    throw Error("the picture cannot be stored");
  return {
      draft.bytes.substr(TIFFGetStrileOffset(tiff.get(), 0), TIFFGetStrileByteCount(tiff.get(), 0)),
      plane.width,
      plane.height,
      PackedPicture::Coding::Fax,
      1,
      1};
}

}  // namespace olai
