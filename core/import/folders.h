#pragma once

#include "core/base/files.h"

namespace olai {

/// A file in a folder that is not taken.
struct PassedOver {
  enum class Reason { NoWriting, InkBeside, OwnPdf, LinkToFolder, Unreadable };

  Path file;
  Reason reason;

  /// In English, with the file's name.
  std::string sentence() const;
};

/// Replaces each folder by the ink and picture files below it, in order of name. Left out are
/// Olai's own PDFs, and a picture that has ink of the same name beside it. All that is left out,
/// but for hidden files, is added to `passed`. Throws Error for a folder that gives nothing.
std::vector<Path> writingFilesIn(const std::vector<Path>& paths,
                                 std::vector<PassedOver>* passed = nullptr);

/// The order in which people count: page2 comes before page10.
bool isBeforeByName(const Path& first, const Path& second);

}  // namespace olai
