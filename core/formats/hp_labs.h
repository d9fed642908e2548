#pragma once

#include <optional>
#include <string>

#include "core/base/files.h"

namespace olai {

/// The symbol in a file of HP Labs India's isolated Tamil set, which is named CCCtNN.txt for class
/// CCC and trial NN. Nothing for any other name.
std::optional<std::string> hpLabsLabel(const Path& path);

}  // namespace olai
