#include <cstdio>

#include <dlfcn.h>
#include <jpeglib.h>

#include <jerror.h>
#include <csetjmp>
#include <cstdlib>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"
#include "core/picture/picture_file.h"

namespace olai {
namespace {

thread_local bool jpegHasLostPixels = false;

/// Most warnings are of padding or of odd headers, which cameras write and viewers pass over.
void noteJpegMessage(j_common_ptr codec, int level) {
  const int code = codec->err->msg_code;
  jpegHasLostPixels |= level < 0 && (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
                                     code == JWRN_MUST_RESYNC || code == JWRN_ARITH_BAD_CODE);
}

/// libjpeg gives up by a jump.
struct JpegErrors : jpeg_error_mgr {
  JpegErrors() : jpeg_error_mgr() {
    jpeg_std_error(this);
    error_exit = [](j_common_ptr codec) {
      std::longjmp(static_cast<JpegErrors*>(codec->err)->escape, 1);
    };
  }
  /// False if it gave up. Precondition: `work` holds nothing with a destructor when it calls it.
  template <typename Work>
  bool survives(const Work& work) {
    if (setjmp(escape) != 0) return false;
    work();
    return true;
  }

  std::jmp_buf escape{};
};

struct JpegReader : jpeg_decompress_struct {
  JpegReader() : jpeg_decompress_struct() { err = &errors; }
  JpegReader(const JpegReader&) = delete;
  ~JpegReader() { jpeg_destroy_decompress(this); }

  void readHeader(std::string_view bytes) {
    const bool isRead = errors.survives([&] {
      jpeg_create_decompress(this);
      jpeg_mem_src(this, unsignedBytes(bytes), bytes.size());
      jpeg_save_markers(this, JPEG_APP0 + 1, 0xffff);
      jpeg_read_header(this, TRUE);
    });
    if (!isRead)
      throw Error(errors.msg_code == JERR_BAD_PRECISION || errors.msg_code == JERR_SOF_UNSUPPORTED
                      ? "this is a lossless or 12-bit JPEG, which Olai does not read"
                      : kPictureIsDamaged);
  }

  int orientation() const {
    for (jpeg_saved_marker_ptr marker = marker_list; marker != nullptr; marker = marker->next) {
      const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
      if (data.starts_with("Exif")) return orientationInExif(data);
    }
    return 1;
  }

  JpegErrors errors;
};

/// Adobe's files store the light that each ink leaves.
void lightOfInks(std::vector<std::uint8_t>& row, bool isAdobes) {
  for (std::uint8_t& value : row) value = isAdobes ? value : toByte(kFullByte - value);
  for (std::size_t i = 0; i < row.size(); ++i) row[i] = toByte(row[i] * row[i | 3] / kFullByte);
}

/// Where the coded pixels that start there end.
std::size_t endOfJpegScan(std::string_view bytes, std::size_t at) {
  for (; (at = bytes.find('\xff', at)) < bytes.size() - 1; ++at) {
    const std::uint32_t next = bigEndianAt(bytes, at + 1, 1);
    if (next != 0 && next != 0xff && (next < JPEG_RST0 || next >= JPEG_RST0 + 8)) return at;
  }
  return bytes.size();
}

}  // namespace

JpegWatch::JpegWatch() { jpegHasLostPixels = false; }
bool JpegWatch::sawLoss() const { return jpegHasLostPixels; }

StoredPicture decodeJpeg(std::string_view bytes, double mostPixels) {
  // Thousands of tiny scans would take minutes.
  constexpr int kMostScans = 500;
  constexpr unsigned kMostReduction = 8;
  const JpegWatch watch;
  JpegReader jpeg;
  jpeg.readHeader(bytes);
  requirePixels(jpeg.image_width, jpeg.image_height, limits::kCameraPixels);
  const int orientation = jpeg.orientation();
  while (jpeg.scale_denom < kMostReduction && 1.0 * jpeg.image_width * jpeg.image_height >
                                                  mostPixels * jpeg.scale_denom * jpeg.scale_denom)
    jpeg.scale_denom *= 2;
  jpeg_progress_mgr progress{};
  progress.progress_monitor = [](j_common_ptr codec) {
    if (reinterpret_cast<j_decompress_ptr>(codec)->input_scan_number > kMostScans)
      codec->err->error_exit(codec);
  };
  jpeg.progress = &progress;
  if (!jpeg.errors.survives([&] { jpeg_start_decompress(&jpeg); })) throw Error(kPictureIsDamaged);
  const int channels = jpeg.output_components;
  if (channels == 2 || channels > 4) throw Error(kPictureIsDamaged);
  PixelRows rows(static_cast<int>(jpeg.output_width), static_cast<int>(jpeg.output_height),
                 channels == 1 ? kGreyPixels : PixelLayout{channels, {0, 1, 2}});
  std::vector<std::uint8_t> row(std::size_t{jpeg.output_width} * channels);
  const bool isWhole = jpeg.errors.survives([&] {
    for (int y = 0; y < static_cast<int>(jpeg.output_height); ++y) {
      JSAMPROW start = row.data();
      jpeg_read_scanlines(&jpeg, &start, 1);
      if (channels == 4) lightOfInks(row, jpeg.saw_Adobe_marker != 0);
      rows.set(y, start);
    }
  });
  StoredPicture stored = std::move(rows).finish(std::numeric_limits<double>::max());
  stored.width = static_cast<int>(jpeg.image_width);
  stored.height = static_cast<int>(jpeg.image_height);
  stored.orientation = orientation;
  constexpr std::array kUnitsInInch{1e-6, 1.0, 2.54};
  const double units = kUnitsInInch[std::min<std::size_t>(jpeg.density_unit, 2)];
  stored.pixelsInInch = {jpeg.X_density * units, jpeg.Y_density * units};
  if (!isWhole || watch.sawLoss()) stored.loss = kPartIsLost;
  stored.isLossy = true;
  return stored;
}

std::optional<PackedPicture> packedInJpeg(std::string_view bytes) {
  constexpr std::uint32_t kStartOfScan = 0xda;
  constexpr std::uint32_t kExifAndXmp = JPEG_APP0 + 1;
  constexpr std::uint32_t kPhotoshop = JPEG_APP0 + 13;
  JpegReader jpeg;
  jpeg.readHeader(bytes);
  if (jpeg.arith_code != 0 || (jpeg.num_components != 1 && jpeg.num_components != 3))
    return std::nullopt;
  // Without the place, date and camera, and without the film that some phones append.
  std::string kept = "\xff\xd8";
  for (std::size_t at = 2; (at = endOfJpegScan(bytes, at)) < bytes.size();) {
    const std::uint32_t marker = bigEndianAt(bytes, at + 1, 1);
    if (marker == JPEG_EOI) break;
    std::size_t end = at + 2 + bigEndianAt(bytes, at + 2, 2);
    if (marker == kStartOfScan) end = endOfJpegScan(bytes, end);
    if (marker != kExifAndXmp && marker != kPhotoshop) kept += bytes.substr(at, end - at);
    at = end;
  }
  return PackedPicture{kept + "\xff\xd9", static_cast<int>(jpeg.image_width),
                       static_cast<int>(jpeg.image_height), PackedPicture::Coding::Jpeg,
                       jpeg.num_components};
}

Picture pictureOfJpeg(std::string_view bytes) {
  return decodeJpeg(bytes, kMostUsefulPixels).picture;
}

std::string jpegOf(const Picture& picture, int quality) {
  JpegErrors errors;
  jpeg_compress_struct jpeg{};
  jpeg.err = &errors;
  unsigned char* bytes = nullptr;
  unsigned long size = 0;
  std::vector<std::uint8_t> row(picture.size() * picture[0].width);
  const bool isWritten = errors.survives([&] {
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &bytes, &size);
    jpeg.image_width = picture[0].width;
    jpeg.image_height = picture[0].height;
    jpeg.input_components = 3;
    jpeg.in_color_space = JCS_RGB;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, quality, TRUE);
    // Slower to decode, but its tables fit the picture, which matters most at a low quality.
    if (quality < kUsualJpegQuality) jpeg_simple_progression(&jpeg);
    jpeg_start_compress(&jpeg, TRUE);
    for (int y = 0; y < picture[0].height; ++y) {
      for (std::size_t channel = 0; channel < picture.size(); ++channel) {
        const std::uint8_t* values = picture[channel].row(y);
        for (std::size_t x = 0; 3 * x < row.size(); ++x) row[3 * x + channel] = values[x];
      }
      JSAMPROW start = row.data();
      jpeg_write_scanlines(&jpeg, &start, 1);
    }
    jpeg_finish_compress(&jpeg);
  });
  // Until it has finished, the library may have moved the bytes without saying so.
  const std::unique_ptr<unsigned char, decltype(&std::free)> owned(isWritten ? bytes : nullptr,
                                                                   std::free);
  jpeg_destroy_compress(&jpeg);
  if (!isWritten) throw Error("the picture cannot be stored");
  return {reinterpret_cast<const char*>(bytes), size};
}

}  // namespace olai

/// Poppler leaves libjpeg to print its warnings, and offers no way to hear them. So the program has
/// this function of libjpeg's itself, and every library in it gets quiet handlers.
extern "C" jpeg_error_mgr* jpeg_std_error(jpeg_error_mgr* errors) {
  static const auto usual =
      reinterpret_cast<decltype(&jpeg_std_error)>(dlsym(RTLD_NEXT, "jpeg_std_error"));
  usual(errors);
  errors->emit_message = olai::noteJpegMessage;
  errors->output_message = [](j_common_ptr) {};
  return errors;
}
