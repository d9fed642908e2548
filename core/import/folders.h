#pragma once

#include "core/base/files.h"

namespace olai {

/// Replaces each folder by the ink and picture files below it, in order of name. Left out are
/// Olai's own PDFs, and a picture that has ink of the same name beside it.
std::vector<Path> writingFilesIn(const std::vector<Path>& paths);

/// The order in which people count: page2 comes before page10.
bool isBeforeByName(const Path& first, const Path& second);

}  // namespace olai
