#pragma once

#include <map>

#include "core/formats/ink_file.h"
#include "core/picture/picture_file.h"
#include "core/reading/photo_page.h"

namespace olai {

/// Finds the PDF and the pictures that the pages of one Xournal notebook are written on.
class Backgrounds {
 public:
  explicit Backgrounds(Path notebook) : notebook_(std::move(notebook)) {}
  Backgrounds(const Backgrounds&) = delete;
  ~Backgrounds();

  struct Found {
    std::shared_ptr<const PictureFile> file;
    std::size_t page = 0;
    /// It lies in the notebook's archive, and was unpacked only for now.
    bool isUnpacked = false;
  };
  /// The pages must come in order, since one may use that of an earlier one. Throws Error.
  Found of(const Background& background, std::size_t page);

 private:
  Found open(const Background& background);

  Path notebook_;
  /// The one PDF, as its first page named it, and once it is open.
  Background pdfName_;
  Found pdf_;
  std::map<std::size_t, Background> pictures_;
  std::vector<Path> unpacked_;
};

/// Lays the notebook's own strokes on the page that was traced from their background.
void writeOnBackground(Drawing strokes, const Background& background, PhotoPage& page);

}  // namespace olai
