#include <png.h>
#include <zlib.h>
#include <cstring>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

class PngReader {
 public:
  explicit PngReader(std::string_view bytes) : rest_(bytes) {
    if (info == nullptr) throw std::bad_alloc();
    png_set_read_fn(png, &rest_, [](png_structp from, png_bytep to, std::size_t count) {
      auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(from));
      if (count > rest.size()) png_error(from, "");
      std::memcpy(to, rest.data(), count);
      rest.remove_prefix(count);
    });
    // A wrong checksum costs no pixels by itself, and the pixels have one of their own.
    png_set_crc_action(png, PNG_CRC_QUIET_USE, PNG_CRC_QUIET_USE);
  }
  PngReader(const PngReader&) = delete;
  ~PngReader() { png_destroy_read_struct(&png, &info, nullptr); }

  /// False if libpng gave up. Precondition: `work` holds nothing with a destructor meanwhile.
  template <typename Work>
  bool survives(const Work& work) {
    if (setjmp(png_jmpbuf(png)) != 0) return false;
    work();
    return true;
  }

  png_structp png = png_create_read_struct(
      PNG_LIBPNG_VER_STRING, nullptr, [](png_structp own, png_const_charp) { png_longjmp(own, 1); },
      [](png_structp, png_const_charp) {});
  png_infop info = png_create_info_struct(png);

 private:
  std::string_view rest_;
};

/// The contents of all the chunks of that type, one after another.
std::string pngChunks(std::string_view bytes, std::string_view type) {
  constexpr std::size_t kFrameBytes = 12;
  std::string contents;
  for (std::size_t at = 8; at + kFrameBytes <= bytes.size();
       at += kFrameBytes + bigEndianAt(bytes, at, 4)) {
    if (bytes.substr(at + 4, 4) == type)
      contents += bytes.substr(at + 8, bigEndianAt(bytes, at, 4));
  }
  return contents;
}

}  // namespace

StoredPicture decodePng(std::string_view bytes, double mostPixels) {
  PngReader file(bytes);
  if (!file.survives([&] { png_read_info(file.png, file.info); })) throw Error(kPictureIsDamaged);
  const auto width = static_cast<int>(png_get_image_width(file.png, file.info));
  const auto height = static_cast<int>(png_get_image_height(file.png, file.info));
  requirePixels(width, height, limits::kScanPixels);
  int passes = 1;
  const bool isReady = file.survives([&] {
    png_set_expand(file.png);
    png_set_scale_16(file.png);
    passes = png_set_interlace_handling(file.png);
    png_read_update_info(file.png, file.info);
  });
  if (!isReady) throw Error(kPictureIsDamaged);
  constexpr std::array kLayouts{kGreyPixels, PixelLayout{2, {0, 0, 0}, 1}, kRgbPixels, kRgbaPixels};
  PixelRows rows(width, height, kLayouts.at(png_get_channels(file.png, file.info) - 1));
  // Each pass of an interlaced one adds to the rows of the last.
  const std::size_t stride = png_get_rowbytes(file.png, file.info);
  std::vector<std::uint8_t> held(stride * (passes > 1 ? height : 1), kFullByte);
  int rowsRead = 0;
  const bool isWhole = file.survives([&] {
    for (; rowsRead < passes * height; ++rowsRead) {
      std::uint8_t* row = &held[passes > 1 ? stride * (rowsRead % height) : 0];
      png_read_row(file.png, nullptr, row);
      rows.set(rowsRead % height, row);
    }
  });
  if (rowsRead == 0) throw Error(kPictureIsDamaged);
  StoredPicture stored = std::move(rows).finish(mostPixels);
  stored.orientation = orientationInExif(pngChunks(bytes, "eXIf"));
  const std::string density = pngChunks(bytes, "pHYs");
  const double units = bigEndianAt(density, 8, 1) == PNG_RESOLUTION_METER ? 0.0254 : 1e-9;
  stored.pixelsInInch = {bigEndianAt(density, 0, 4) * units, bigEndianAt(density, 4, 4) * units};
  if (!isWhole) stored.loss = kPartIsLost;
  return stored;
}

std::optional<PackedPicture> packedInPng(std::string_view bytes) {
  const std::string header = pngChunks(bytes, "IHDR");
  const auto field = [&](std::size_t at, std::size_t count) {
    return static_cast<int>(bigEndianAt(header, at, count));
  };
  const int kind = field(9, 1);
  if ((kind & PNG_COLOR_MASK_ALPHA) != 0 || field(12, 1) != PNG_INTERLACE_NONE || field(8, 1) > 8 ||
      !pngChunks(bytes, "tRNS").empty())
    return std::nullopt;
  return PackedPicture{pngChunks(bytes, "IDAT"),
                       field(0, 4),
                       field(4, 4),
                       PackedPicture::Coding::PngRows,
                       kind == PNG_COLOR_TYPE_RGB ? 3 : 1,
                       field(8, 1),
                       kind == PNG_COLOR_TYPE_PALETTE ? pngChunks(bytes, "PLTE") : ""};
}

PackedPicture packedAsPngRows(const Picture& picture) {
  const bool isGrey =
      picture[0].values == picture[1].values && picture[1].values == picture[2].values;
  PackedPicture packed{"", picture[0].width, picture[0].height, PackedPicture::Coding::PngRows,
                       isGrey ? 1 : 3};
  std::vector<std::uint8_t> rows;
  for (int y = 0; y < packed.height; ++y) {
    rows.push_back(PNG_FILTER_VALUE_UP);
    for (int x = 0; x < packed.width; ++x) {
      for (int channel = 0; channel < packed.channels; ++channel) {
        const Plane& plane = picture[channel];
        rows.push_back(
            static_cast<std::uint8_t>(plane.row(y)[x] - (y > 0 ? plane.row(y - 1)[x] : 0)));
      }
    }
  }
  uLongf size = compressBound(rows.size());
  packed.bytes.resize(size);
  if (compress(reinterpret_cast<Bytef*>(packed.bytes.data()), &size, rows.data(), rows.size()) !=
      Z_OK)
    throw Error("the picture cannot be stored");
  packed.bytes.resize(size);
  return packed;
}

}  // namespace olai
