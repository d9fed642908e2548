#pragma once

#include "core/document/word.h"
#include "core/page/reading_order.h"

namespace olai {

/// The regions and lines of a note's page, with the words and strokes that their numbers stand for.
struct PageOrder : OrderedPage {
  std::vector<SharedWord> words{};
  /// Each is a drawing and the number of one of its strokes.
  std::vector<std::pair<SharedWord, std::size_t>> drawn{};
};

}  // namespace olai
