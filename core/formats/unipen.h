#pragma once

#include <string_view>

#include "core/base/files.h"
#include "core/formats/ink_file.h"

namespace olai {

/// `text` is decoded already. `path` names it in errors, and its folder holds what it may include.
InkFile parseUnipen(std::string_view text, const Path& path);
std::string writeUnipen(const InkFile& file);

}  // namespace olai
