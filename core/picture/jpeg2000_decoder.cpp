#include <openjpeg.h>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

using OwnedJpeg2000 = std::unique_ptr<opj_image_t, decltype(&opj_image_destroy)>;

struct Jpeg2000Source {
  std::string_view bytes;
  std::size_t at = 0;

  static OPJ_SIZE_T read(void* to, OPJ_SIZE_T count, void* handle) {
    auto& source = *static_cast<Jpeg2000Source*>(handle);
    if (source.at >= source.bytes.size()) return static_cast<OPJ_SIZE_T>(-1);
    count = source.bytes.copy(static_cast<char*>(to), count, source.at);
    source.at += count;
    return count;
  }
  static OPJ_OFF_T skip(OPJ_OFF_T count, void* handle) {
    static_cast<Jpeg2000Source*>(handle)->at += count;
    return count;
  }
  static OPJ_BOOL seek(OPJ_OFF_T to, void* handle) {
    static_cast<Jpeg2000Source*>(handle)->at = to;
    return OPJ_TRUE;
  }
};

bool isBareCodestream(std::string_view bytes) { return bytes.starts_with("\xff\x4f"); }

enum class Jpeg2000Part { Header, Whole, WhatThereIs };

/// Null if it is damaged.
OwnedJpeg2000 jpeg2000In(std::string_view bytes, Jpeg2000Part part) {
  Jpeg2000Source source{bytes};
  const std::unique_ptr<opj_stream_t, decltype(&opj_stream_destroy)> stream(
      opj_stream_default_create(OPJ_TRUE), opj_stream_destroy);
  const std::unique_ptr<opj_codec_t, decltype(&opj_destroy_codec)> codec(
      opj_create_decompress(isBareCodestream(bytes) ? OPJ_CODEC_J2K : OPJ_CODEC_JP2),
      opj_destroy_codec);
  if (!stream || !codec) throw std::bad_alloc();
  opj_stream_set_user_data(stream.get(), &source, nullptr);
  opj_stream_set_user_data_length(stream.get(), bytes.size());
  opj_stream_set_read_function(stream.get(), Jpeg2000Source::read);
  opj_stream_set_skip_function(stream.get(), Jpeg2000Source::skip);
  opj_stream_set_seek_function(stream.get(), Jpeg2000Source::seek);
  opj_dparameters_t parameters;
  opj_set_default_decoder_parameters(&parameters);
  opj_setup_decoder(codec.get(), &parameters);
  opj_decoder_set_strict_mode(codec.get(), part == Jpeg2000Part::Whole ? OPJ_TRUE : OPJ_FALSE);
  opj_image_t* made = nullptr;
  const bool hasHeader = opj_read_header(stream.get(), codec.get(), &made) != 0;
  OwnedJpeg2000 image(made, opj_image_destroy);
  if (!hasHeader || !image) return {nullptr, opj_image_destroy};
  requirePixels(image->x1 - image->x0, image->y1 - image->y0,
                limits::kScanPixels / std::max(1.0, image->numcomps / 4.0));
  if (part != Jpeg2000Part::Header && opj_decode(codec.get(), stream.get(), made) == 0)
    image.reset();
  return image;
}

/// A component may have fewer pixels than the first, and any number of bits.
void spreadComponent(const opj_image_comp_t& own, const opj_image_comp_t& first, std::size_t y,
                     std::uint8_t* to, std::size_t step) {
  if (own.data == nullptr || own.w == 0 || own.h == 0 || own.prec == 0 || own.prec > 31)
    throw Error(kPictureIsDamaged);
  const OPJ_INT32* values = own.data + y * own.h / first.h * own.w;
  const std::int64_t full = (std::int64_t{1} << own.prec) - 1;
  const std::int64_t lift = own.sgnd != 0 ? full / 2 + 1 : 0;
  for (std::size_t x = 0; x < first.w; ++x)
    to[x * step] =
        toByte((values[own.w == first.w ? x : x * own.w / first.w] + lift) * kFullByte / full);
}

void toLight(OPJ_COLOR_SPACE space, std::uint8_t* pixel) {
  if (space == OPJ_CLRSPC_CMYK) {
    for (int i = 0; i < 3; ++i)
      pixel[i] = toByte((kFullByte - pixel[i]) * (kFullByte - pixel[3]) / kFullByte);
  } else if (space == OPJ_CLRSPC_SYCC) {
    const double light = pixel[0];
    const double blue = pixel[1] - 128.0;
    const double red = pixel[2] - 128.0;
    pixel[0] = toByte(light + 1.402 * red);
    pixel[1] = toByte(light - 0.344 * blue - 0.714 * red);
    pixel[2] = toByte(light + 1.772 * blue);
  }
}

}  // namespace

StoredPicture decodeJpeg2000(std::string_view bytes, double mostPixels) {
  OwnedJpeg2000 image = jpeg2000In(bytes, Jpeg2000Part::Whole);
  const bool isWhole = image != nullptr;
  if (!isWhole) image = jpeg2000In(bytes, Jpeg2000Part::WhatThereIs);
  if (!image || image->numcomps == 0) throw Error(kPictureIsDamaged);
  const opj_image_comp_t& first = image->comps[0];
  requirePixels(first.w, first.h, limits::kScanPixels);
  const std::size_t count = std::min<std::size_t>(image->numcomps, 4);
  OPJ_COLOR_SPACE space = image->color_space;
  if (count >= 3 && image->comps[1].dx > first.dx) space = OPJ_CLRSPC_SYCC;
  if (count < (space == OPJ_CLRSPC_CMYK ? 4 : 3)) space = OPJ_CLRSPC_GRAY;
  constexpr std::array kLayouts{kGreyPixels, PixelLayout{2, {0, 0, 0}, 1}, kRgbPixels, kRgbaPixels};
  PixelRows rows(static_cast<int>(first.w), static_cast<int>(first.h),
                 space == OPJ_CLRSPC_CMYK ? PixelLayout{4, {0, 1, 2}} : kLayouts[count - 1]);
  std::vector<std::uint8_t> row(count * first.w);
  for (std::size_t y = 0; y < first.h; ++y) {
    for (std::size_t i = 0; i < count; ++i)
      spreadComponent(image->comps[i], first, y, &row[i], count);
    for (std::size_t at = 0; at < row.size(); at += count) toLight(space, &row[at]);
    rows.set(static_cast<int>(y), row.data());
  }
  StoredPicture stored = std::move(rows).finish(mostPixels);
  if (!isWhole) stored.loss = kPartIsLost;
  stored.isLossy = true;
  return stored;
}

std::optional<PackedPicture> packedInJpeg2000(std::string_view bytes) {
  const OwnedJpeg2000 image = jpeg2000In(bytes, Jpeg2000Part::Header);
  if (!image || isBareCodestream(bytes) || (image->numcomps != 1 && image->numcomps != 3))
    return std::nullopt;
  return PackedPicture{std::string(bytes), static_cast<int>(image->x1 - image->x0),
                       static_cast<int>(image->y1 - image->y0), PackedPicture::Coding::Jpeg2000,
                       static_cast<int>(image->numcomps)};
}

}  // namespace olai
