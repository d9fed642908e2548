#pragma once

#include <memory>

#include "core/base/files.h"
#include "core/picture/packed_picture.h"
#include "core/picture/plane.h"
#include "core/picture/true_text.h"

namespace olai {

class PictureDecoder;

/// For messages.
constexpr const char* kPictureFormats =
    "JPEG, PNG, WebP, TIFF, HEIC, AVIF, JPEG 2000, GIF, BMP, PNM or PDF";

/// Whether the file starts as one of those does. False if it cannot be read.
bool isPictureFile(const Path& path);
/// With their dots.
const std::vector<std::string>& pictureExtensions();
bool hasPictureExtension(const Path& path);

/// One page of a file of pictures.
struct Scan {
  /// Turned as the file says, with square pixels, on white where it is transparent, and shrunk if
  /// it is very large.
  Picture picture;
  /// Its size in the file's own pixels, turned likewise.
  Point pixels{};
  /// What of it could not be read, in a sentence that names it; empty if nothing.
  std::string loss{};
};

/// A page as a PDF can hold it.
struct PackedScan {
  PackedPicture picture;
  /// Its size when it is upright: in points if `hasSize`, and else only its shape.
  Point size{};
  bool hasSize = false;
};

/// The pictures of one file, decoded one at a time. Any number of threads may share one. Everything
/// throws Error, with the file's name, for a file that is damaged, locked or past the limits.
class PictureFile {
 public:
  explicit PictureFile(const Path& path);
  ~PictureFile();

  const Path& path() const { return path_; }
  /// Such as "jpeg".
  const std::string& format() const { return format_; }
  /// Tells this file from another that has taken its place.
  const std::string& stamp() const { return stamp_; }
  std::size_t pageCount() const;
  /// For messages.
  std::string nameOf(std::size_t index) const;

  Scan scan(std::size_t index) const;
  Picture page(std::size_t index) const { return scan(index).picture; }
  /// The text that a PDF's page holds, with its boxes stretched over a picture of that size.
  TrueText text(std::size_t index, const Box& picture) const;
  /// The file's own coded pixels where a PDF can show them. Else all the pixels are coded anew, and
  /// lose detail only if they had lost some before.
  PackedScan packed(std::size_t index) const;

 private:
  Path path_;
  std::string format_;
  std::string stamp_;
  std::unique_ptr<PictureDecoder> decoder_;
};

constexpr int kUsualJpegQuality = 78;
/// The pixels alone: no place, date or camera. The quality is out of 100.
std::string jpegOf(const Picture& picture, int quality = kUsualJpegQuality);
/// Throws Error with the cause alone.
Picture pictureOfJpeg(std::string_view bytes);

}  // namespace olai
