#pragma once

#include <string>
#include <vector>

#include "core/base/files.h"

namespace olai {

struct WeightedWord {
  std::string text;
  double weight = 1;
};

/// One word a line. A tab may follow it, and then a weight; a second column that is not a number,
/// and any further one, is ignored. Words come back cleaned (see cleanWord).
std::vector<WeightedWord> readWordList(const Path& path);

}  // namespace olai
