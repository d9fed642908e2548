#include "core/picture/picture_file.h"

#include <fmt/core.h>
#include <fstream>
#include <map>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/formats/read_ink.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

/// At most so many bytes from there.
std::string bytesAt(const Path& path, std::uintmax_t at, std::size_t count) {
  std::string bytes(count, '\0');
  std::ifstream file(path, std::ios::binary);
  file.seekg(static_cast<std::streamoff>(at)).read(bytes.data(), std::ssize(bytes));
  bytes.resize(file.gcount());
  return bytes;
}

/// Empty for anything else.
std::string pictureFormatOf(const Path& path) {
  // Reading from a pipe would take its first bytes away from the reader of ink.
  if (std::error_code unknown; !std::filesystem::is_regular_file(path, unknown)) return "";
  // Viewers look this far for a PDF's heading.
  constexpr std::size_t kLongestPreamble = 1024;
  const std::string start = bytesAt(path, 0, kLongestPreamble);
  const auto has = [&](std::size_t at, std::string_view mark) {
    return start.size() >= at && start.compare(at, mark.size(), mark) == 0;
  };
  using namespace std::string_view_literals;
  if (has(0, "\xff\xd8\xff")) return "jpeg";
  if (has(0, "\x89PNG")) return "png";
  if (has(0, "RIFF") && has(8, "WEBP")) return "webp";
  if (has(0, "II*\0"sv) || has(0, "MM\0*"sv) || has(0, "II+\0"sv) || has(0, "MM\0+"sv))
    return "tiff";
  if (has(4, "jP  \r\n") || has(0, "\xff\x4f\xff\x51")) return "jpeg2000";
  if (has(0, "GIF87a") || has(0, "GIF89a")) return "gif";
  if (has(0, "BM") && has(15, "\0\0\0"sv)) return "bmp";
  if ((has(0, "P4") || has(0, "P5") || has(0, "P6")) &&
      start.find_first_of("#0123456789", 3) == start.find_first_not_of(" \t\r\n", 2))
    return start.size() > 3 ? "pnm" : "";
  if (has(4, "ftyp")) {
    const std::string brands = start.substr(0, bigEndianAt(start, 0, 4));
    if (brands.find("avif") != brands.npos) return "avif";
    for (const char* brand : {"heic", "heix", "hevc", "mif1", "msf1"}) {
      if (brands.find(brand) != brands.npos) return "heic";
    }
  }
  // Ink may speak of a PDF.
  const bool mayBeInk = hasInkExtension(path) || has(0, "<") || has(0, ".") || has(0, "PK");
  const bool isPdf =
      mayBeInk && extensionOf(path) != ".pdf" ? has(0, "%PDF-") : start.find("%PDF-") != start.npos;
  return isPdf ? "pdf" : "";
}

std::string stampOfPictureFile(const Path& path) {
  constexpr std::size_t kBytesAtEachEnd = 1 << 16;
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  const std::uintmax_t tail = size - std::min<std::uintmax_t>(size, kBytesAtEachEnd);
  return fmt::format(
      "{}-{:016x}", size,
      Digest(bytesAt(path, 0, kBytesAtEachEnd) + bytesAt(path, tail, kBytesAtEachEnd)).value());
}

struct SingleFormat {
  StoredPicture (*decode)(std::string_view, double);
  std::optional<PackedPicture> (*packedIn)(std::string_view) = nullptr;
};

const std::map<std::string, SingleFormat>& singleFormats() {
  static const std::map<std::string, SingleFormat> formats{
      {"jpeg", {decodeJpeg, packedInJpeg}},
      {"png", {decodePng, packedInPng}},
      {"jpeg2000", {decodeJpeg2000, packedInJpeg2000}},
      {"webp", {decodeWebp}},
      {"heic", {decodeHeif}},
      {"avif", {decodeHeif}},
      {"gif", {decodeGif}},
      {"bmp", {decodeBmp}},
      {"pnm", {decodePnm}}};
  return formats;
}

class SingleDecoder final : public PictureDecoder {
 public:
  SingleDecoder(Path path, SingleFormat format) : path_(std::move(path)), format_(format) {}

  StoredPicture page(std::size_t /*index*/, double mostPixels) const override {
    return format_.decode(readFile(path_), mostPixels);
  }

 private:
  Path path_;
  SingleFormat format_;
};

template <typename Work>
auto namingFile(const std::string& name, const Work& work) {
  try {
    return work();
  } catch (const Error& error) {
    if (std::string_view(error.what()).starts_with(name + ": ")) throw;
    throw Error(name, error.what());
  } catch (const std::bad_alloc&) {
    throw Error(name, "there is not enough memory for this picture");
  }
}

/// How many times as high as wide a pixel is, as in a fax. A wild value is a mistake.
double pixelHeightOf(const StoredPicture& stored) {
  constexpr double kLeastStretch = 1.02;
  constexpr double kMostStretch = 4.5;
  const double height = stored.pixelsInInch.x / stored.pixelsInInch.y;
  const double stretch = std::max(height, 1 / height);
  return stretch > kLeastStretch && stretch < kMostStretch ? height : 1;
}

Plane withSquarePixels(Plane plane, double pixelHeight) {
  if (pixelHeight == 1) return plane;
  const Point size{plane.width / std::min(pixelHeight, 1.0),
                   plane.height * std::max(pixelHeight, 1.0)};
  const double scale = std::min(1.0, std::sqrt(kMostUsefulPixels / (size.x * size.y)));
  return warped(plane, quadOf(plane.box()), static_cast<int>(std::ceil(size.x * scale)),
                static_cast<int>(std::ceil(size.y * scale)));
}

PackedPicture packedAnew(const StoredPicture& stored) {
  constexpr int kSecondJpegQuality = 88;
  const Picture& picture = stored.picture;
  const bool isBilevel =
      picture[0].values == picture[1].values && picture[1].values == picture[2].values &&
      std::ranges::all_of(picture[0].values, [](int value) { return value % kFullByte == 0; });
  if (isBilevel) return packedAsFax(picture[0]);
  if (!stored.isLossy) return packedAsPngRows(picture);
  return {jpegOf(picture, kSecondJpegQuality), picture[0].width, picture[0].height};
}

}  // namespace

bool isPictureFile(const Path& path) { return !pictureFormatOf(path).empty(); }

const std::vector<std::string>& pictureExtensions() {
  static const std::vector<std::string> known{
      ".jpg", ".jpeg", ".jpe", ".jfif", ".png", ".webp", ".tif", ".tiff", ".heic", ".heif", ".avif",
      ".jp2", ".j2k",  ".jpf", ".jpx",  ".gif", ".bmp",  ".pbm", ".pgm",  ".ppm",  ".pnm",  ".pdf"};
  return known;
}

bool hasPictureExtension(const Path& path) {
  return std::ranges::count(pictureExtensions(), extensionOf(path)) > 0;
}

PictureFile::PictureFile(const Path& path) : path_(path), format_(pictureFormatOf(path)) {
  if (format_.empty()) {
    // This says why, if the file cannot be read at all.
    const bool isEmpty = readFile(path).empty();
    throw Error(path, isEmpty
                          ? std::string("the file is empty")
                          : std::string("this is no picture that Olai reads: ") + kPictureFormats);
  }
  stamp_ = stampOfPictureFile(path);
  decoder_ = namingFile(utf8Of(path), [&]() -> std::unique_ptr<PictureDecoder> {
    if (format_ == "tiff") return tiffDecoder(path);
    if (format_ == "pdf") return pdfDecoder(path);
    return std::make_unique<SingleDecoder>(path, singleFormats().at(format_));
  });
  if (pageCount() > limits::kPicturePages)
    throw Error(path, fmt::format("it has {} pages, and the limit is {}", pageCount(),
                                  limits::kPicturePages));
}

PictureFile::~PictureFile() = default;

std::size_t PictureFile::pageCount() const { return decoder_->pageCount(); }

std::string PictureFile::nameOf(std::size_t index) const {
  return pageCount() > 1 ? fmt::format("{}: page {}", utf8Of(path_), index + 1) : utf8Of(path_);
}

Scan PictureFile::scan(std::size_t index) const {
  return namingFile(nameOf(index), [&] {
    StoredPicture stored = decoder_->page(index, kMostUsefulPixels);
    Scan scan{std::move(stored.picture), {1.0 * stored.width, 1.0 * stored.height}};
    for (Plane& plane : scan.picture)
      plane =
          upright(withSquarePixels(std::move(plane), pixelHeightOf(stored)), stored.orientation);
    if (swapsSides(stored.orientation)) std::swap(scan.pixels.x, scan.pixels.y);
    if (!stored.loss.empty()) scan.loss = nameOf(index) + ": " + stored.loss;
    return scan;
  });
}

TrueText PictureFile::text(std::size_t index, const Box& picture) const {
  TrueText text = namingFile(nameOf(index), [&] { return decoder_->text(index); });
  for (TrueWord& word : text)
    word.box = {word.box.left * picture.right, word.box.top * picture.bottom,
                word.box.right * picture.right, word.box.bottom * picture.bottom};
  return text;
}

PackedScan PictureFile::packed(std::size_t index) const {
  return namingFile(nameOf(index), [&] {
    const auto single = singleFormats().find(format_);
    std::optional<PackedPicture> own;
    if (single != singleFormats().end() && single->second.packedIn != nullptr)
      own = single->second.packedIn(readFile(path_));
    // A glance shows whether those are whole.
    constexpr double kPixelsOfGlance = 1e5;
    StoredPicture stored = decoder_->page(index, own ? kPixelsOfGlance : limits::kCameraPixels);
    if (own && !stored.loss.empty()) {
      own.reset();
      stored = decoder_->page(index, limits::kCameraPixels);
    }
    PackedScan scan{own ? std::move(*own) : packedAnew(stored),
                    {1.0 * stored.width, stored.height * pixelHeightOf(stored)}};
    scan.picture.orientation = stored.orientation;
    // Cameras and screens state 72 or 96, whatever they show.
    constexpr double kLeastTrueResolution = 99;
    constexpr double kPointsInInch = 72;
    const double scale = kPointsInInch / stored.pixelsInInch.x;
    // In points: what a PDF's page may measure.
    scan.hasSize = stored.pixelsInInch.x > kLeastTrueResolution &&
                   std::min(scan.size.x, scan.size.y) * scale >= 3 &&
                   std::max(scan.size.x, scan.size.y) * scale <= 14'400;
    if (scan.hasSize) scan.size = {scan.size.x * scale, scan.size.y * scale};
    if (swapsSides(stored.orientation)) std::swap(scan.size.x, scan.size.y);
    return scan;
  });
}

}  // namespace olai
