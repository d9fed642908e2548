#pragma once

#include "core/formats/document_file.h"
#include "core/reading/photo_page.h"

namespace olai {

/// Any file of ink as pages, none of them read here.
struct OpenedInk {
  Notebook::Sheets sheets;
  /// What the file holds that the pages lack, in sentences that name it.
  std::vector<std::string> losses{};
  bool isDocument = false;
  /// Watches the file if it is a document that lost nothing, and so may be saved over.
  FileWatch file{};
  /// The file is just as this Olai saved it, so each page can be found there by its id.
  bool isUntouched = false;
};

/// Another program's ink is taken to be in `script`, and its letters are made `height` high.
OpenedInk openInk(const Path& path, const Script& script, double height, Recognizers& recognizers);

/// Stored, so that many pages take little room.
SharedSheet sheetOf(const PhotoPage& page);

/// Replaces each folder by the ink and picture files below it, in order of name. Left out are
/// Olai's own PDFs, and a picture that has ink of the same name beside it.
std::vector<Path> writingFilesIn(const std::vector<Path>& paths);
bool isOlaisPdf(const Path& path);
/// Whether it is a picture or PDF that Olai did not write, and so perhaps the only copy of a page.
bool isOthersPicture(const Path& path);

/// The order in which people count: page2 comes before page10.
bool isBeforeByName(const Path& first, const Path& second);

}  // namespace olai
