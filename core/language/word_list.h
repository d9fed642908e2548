#pragma once

#include <string>
#include <vector>

#include "core/base/files.h"

namespace olai {

struct WeightedWord {
  std::string text;
  double weight = 1;
};

/// One word a line, cleaned (see cleanWord). A second column, after a tab, holds weights if any of
/// its cells is a number, and is ignored otherwise. A comma or semicolon does for the tab when
/// every word has one and a number after it.
std::vector<WeightedWord> readWordList(const Path& path);

}  // namespace olai
