#pragma once

#include "core/base/files.h"
#include "core/formats/ink_file.h"

namespace olai {

/// Reads InkML, UNIPEN or Xournal, told apart by content. Throws Error for anything else.
InkFile readInk(const Path& path);
/// The same for bytes in memory; `path` names them in errors.
InkFile parseInk(std::string bytes, const Path& path);

/// The samples that have a label. A file of the HP Labs set is labelled from its name.
std::vector<Sample> labelledSamplesOf(const InkFile& file, const Path& path);
std::vector<Sample> readLabelledSamples(const Path& path);

bool hasInkExtension(const Path& path);
/// By its extension or, for a text file, by what it holds.
bool isInkFileName(const Path& path);
/// Replaces each folder by the ink files below it, in order of name.
std::vector<Path> inkFilesIn(const std::vector<Path>& paths);

}  // namespace olai
