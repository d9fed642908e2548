#pragma once

#include "core/base/files.h"
#include "core/ink/ink.h"

namespace olai {

/// Whether the file is there and holds handwriting, even damaged: ink, a profile or a journal.
bool holdsHandwriting(const Path& path);

/// The note by which an ink file says what made it.
constexpr const char* kMadeByNote = "olai-made-by";

/// A value for that note: the same for the same command on the same files, and no path shows in it.
std::string makerOf(const std::string& command, const std::vector<Path>& inputs);

/// Whether that maker wrote the file, and nothing has changed it since.
bool isMadeBy(const Path& path, const std::string& maker);

/// Whether the file is as Olai writes plain ink, and each of its strokes is among these.
bool holdsOnly(const Path& path, const Ink& ink);

}  // namespace olai
