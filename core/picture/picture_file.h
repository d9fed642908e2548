#pragma once

#include <memory>

#include "core/base/files.h"
#include "core/picture/plane.h"

namespace olai {

class PictureDecoder;

/// Whether the file starts as a JPEG, PNG, WebP, TIFF, HEIC or PDF file does. False if it cannot
/// be read.
bool isPictureFile(const Path& path);
bool hasPictureExtension(const Path& path);

/// The pictures of one file, decoded one at a time. Everything throws Error, with the file's name,
/// for a file that is damaged, locked or past the limits.
class PictureFile {
 public:
  explicit PictureFile(const Path& path);
  ~PictureFile();

  /// Such as "jpeg".
  const std::string& format() const { return format_; }
  std::size_t pageCount() const;
  /// Turned as the file says, on white where it is transparent, and shrunk if it is very large.
  Picture page(std::size_t index) const;

 private:
  Path path_;
  std::string format_;
  std::unique_ptr<PictureDecoder> decoder_;
};

constexpr int kUsualJpegQuality = 78;
/// The pixels alone: no place, date or camera. The quality is out of 100.
std::string jpegOf(const Picture& picture, int quality = kUsualJpegQuality);
/// Throws Error with the cause alone.
Picture pictureOfJpeg(std::string_view bytes);

}  // namespace olai
