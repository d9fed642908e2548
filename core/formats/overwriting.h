#pragma once

#include "core/base/files.h"

namespace olai {

/// Whether the file is there and holds handwriting, even damaged: ink, a profile or a journal.
bool holdsHandwriting(const Path& path);

/// Whether it is byte for byte what converting other ink would write, and so can be made again.
bool isConvertedCopy(const Path& path);

}  // namespace olai
