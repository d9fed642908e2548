#pragma once

#include <memory>

#include "core/base/files.h"
#include "core/picture/plane.h"

namespace olai {

/// One library's way to a file's pictures. It throws Error with the cause alone.
class PictureDecoder {
 public:
  virtual ~PictureDecoder() = default;
  virtual std::size_t pageCount() const { return 1; }
  virtual Picture page(std::size_t index) const = 0;
};

/// JPEG, PNG and WebP.
std::unique_ptr<PictureDecoder> rasterDecoder(std::string bytes);
std::unique_ptr<PictureDecoder> tiffDecoder(const Path& path);
std::unique_ptr<PictureDecoder> heifDecoder(std::string bytes);
std::unique_ptr<PictureDecoder> pdfDecoder(const Path& path);

/// More pixels would cost time and show no more of a hand, so larger pictures are shrunk.
constexpr double kMostUsefulPixels = 24e6;

/// Throws Error for a size that is past `limit` pixels, or is none.
void requirePixels(double width, double height, double limit);

/// Rows of interleaved bytes, as the libraries give them.
struct PixelRows {
  const std::uint8_t* bytes;
  int width;
  int height;
  std::size_t stride;
  int bytesInPixel;
  /// Where red, green and blue are within a pixel, and its opacity if it has one.
  std::array<int, 3> channels;
  int alpha = -1;
};
Picture pictureOf(const PixelRows& rows);

}  // namespace olai
