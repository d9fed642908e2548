#pragma once

#include <memory>
#include <optional>

#include "core/base/files.h"
#include "core/picture/packed_picture.h"
#include "core/picture/stored_picture.h"
#include "core/picture/true_text.h"

namespace olai {

/// One library's way to a file's pictures. Any number of threads may share one. It throws Error
/// with the cause alone.
class PictureDecoder {
 public:
  virtual ~PictureDecoder() = default;
  virtual std::size_t pageCount() const { return 1; }
  virtual StoredPicture page(std::size_t index, double mostPixels) const = 0;
  /// The text that the page holds, with boxes in shares of its width and height.
  virtual TrueText text(std::size_t /*index*/) const { return {}; }
};

std::unique_ptr<PictureDecoder> tiffDecoder(const Path& path);
std::unique_ptr<PictureDecoder> pdfDecoder(const Path& path);

/// The formats with one picture. Each shrinks it to about so many pixels, and throws as above.
StoredPicture decodeJpeg(std::string_view bytes, double mostPixels);
StoredPicture decodePng(std::string_view bytes, double mostPixels);
StoredPicture decodeWebp(std::string_view bytes, double mostPixels);
StoredPicture decodeHeif(std::string_view bytes, double mostPixels);
StoredPicture decodeJpeg2000(std::string_view bytes, double mostPixels);
StoredPicture decodeGif(std::string_view bytes, double mostPixels);
StoredPicture decodeBmp(std::string_view bytes, double mostPixels);
StoredPicture decodePnm(std::string_view bytes, double mostPixels);

/// A file's own coded pixels, if a PDF can show them as they are. Precondition: it is whole.
std::optional<PackedPicture> packedInJpeg(std::string_view bytes);
std::optional<PackedPicture> packedInPng(std::string_view bytes);
std::optional<PackedPicture> packedInJpeg2000(std::string_view bytes);

/// Each pixel becomes black or white.
PackedPicture packedAsFax(const Plane& plane);
/// Nothing is lost.
PackedPicture packedAsPngRows(const Picture& picture);

/// Keeps libjpeg quiet on this thread where another library calls it, and notes what it reports.
class JpegWatch {
 public:
  JpegWatch();
  bool sawLoss() const;
};

/// The number in so many bytes from there; 0 past the end.
inline std::uint32_t bigEndianAt(std::string_view bytes, std::size_t at, std::size_t count) {
  std::uint32_t value = 0;
  for (std::size_t i = 0; at + count <= bytes.size() && i < count; ++i)
    value = value << 8 | static_cast<std::uint8_t>(bytes[at + i]);
  return value;
}

inline const std::uint8_t* unsignedBytes(std::string_view bytes) {
  return reinterpret_cast<const std::uint8_t*>(bytes.data());
}

}  // namespace olai
