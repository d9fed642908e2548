#pragma once

#include <string>
#include <vector>

#include "core/script/script.h"

namespace olai::ui {

/// Short lines to copy, which together hold most of the script's common letters.
std::vector<std::string> passageIn(const Script& script);

}  // namespace olai::ui
