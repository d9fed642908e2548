#pragma once

#include <string>
#include <vector>

#include "core/base/files.h"

namespace olai {

struct WeightedWord {
  std::string text;
  double weight = 1;
};

/// One word a line, exactly as it is spelt, or a table with a column of words and perhaps one of
/// counts. `notes` is told which column was taken, and what was passed over.
std::vector<WeightedWord> loadWordList(const Path& path, std::vector<std::string>* notes = nullptr);

}  // namespace olai
