#include "core/picture/picture_file.h"

#include <fmt/core.h>
#include <fstream>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/picture/decoder.h"

namespace olai {
namespace {

/// Empty for anything else.
std::string pictureFormatOf(const Path& path) {
  // Reading from a pipe would take its first bytes away from the reader of ink.
  if (std::error_code unknown; !std::filesystem::is_regular_file(path, unknown)) return "";
  std::string start(12, ' ');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  using namespace std::string_view_literals;
  if (start.starts_with("\xff\xd8\xff")) return "jpeg";
  if (start.starts_with("\x89PNG")) return "png";
  if (start.starts_with("RIFF") && start.ends_with("WEBP")) return "webp";
  if (start.starts_with("II*\0"sv) || start.starts_with("MM\0*"sv)) return "tiff";
  if (start.starts_with("%PDF-")) return "pdf";
  for (const char* brand :
       {"ftypheic", "ftypheix", "ftyphevc", "ftypmif1", "ftypmsf1", "ftypavif"}) {
    if (start.ends_with(brand)) return "heic";
  }
  return "";
}

template <typename Work>
auto namingFile(const std::string& name, const Work& work) {
  try {
    return work();
  } catch (const Error& error) {
    throw Error(name, error.what());
  } catch (const std::bad_alloc&) {
    throw Error(name, "there is not enough memory for this picture");
  }
}

}  // namespace

bool isPictureFile(const Path& path) { return !pictureFormatOf(path).empty(); }

bool hasPictureExtension(const Path& path) {
  constexpr std::string_view kKnown[] = {".jpg",  ".jpeg", ".png",  ".webp", ".tif",
                                         ".tiff", ".heic", ".heif", ".pdf"};
  return std::ranges::count(kKnown, extensionOf(path)) > 0;
}

PictureFile::PictureFile(const Path& path) : path_(path), format_(pictureFormatOf(path)) {
  std::string bytes = format_ == "tiff" || format_ == "pdf" ? "" : readFile(path);
  decoder_ = namingFile(path, [&] {
    if (format_.empty())
      throw Error("this is no picture that Olai reads: JPEG, PNG, WebP, TIFF, HEIC or PDF");
    if (format_ == "tiff") return tiffDecoder(path);
    if (format_ == "pdf") return pdfDecoder(path);
    return format_ == "heic" ? heifDecoder(std::move(bytes)) : rasterDecoder(std::move(bytes));
  });
  if (pageCount() > limits::kPicturePages)
    throw Error(path, fmt::format("it has {} pages, and the limit is {}", pageCount(),
                                  limits::kPicturePages));
}

PictureFile::~PictureFile() = default;

std::size_t PictureFile::pageCount() const { return decoder_->pageCount(); }

Picture PictureFile::page(std::size_t index) const {
  return namingFile(
      pageCount() > 1 ? fmt::format("{}: page {}", path_.string(), index + 1) : path_.string(),
      [&] { return decoder_->page(index); });
}

}  // namespace olai
