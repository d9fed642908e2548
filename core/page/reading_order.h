#pragma once

#include "core/layout/page_plan.h"

namespace olai {

/// Where a word is in its page's plan.
struct WordSeat {
  std::size_t region = 0;
  std::size_t cell = 0;
  /// It is in the same row of boxes as the word before it.
  bool joinsOn = false;
  bool isBeforeBlank = false;
};

struct OrderedPage {
  /// Each lies in one region. A table's row is one line, unless a cell of it has several.
  std::vector<Indices> lines{};
  PagePlan plan{};
  /// For each word.
  std::vector<WordSeat> seats{};
};

/// Takes the regions in turn, and the lines of each from top to bottom. Lines are parted where they
/// run from one column or cell into another. Each lists its words, which are the page's marks, from
/// the left, and none is empty.
OrderedPage inReadingOrder(const std::vector<Indices>& lines, const PageMarks& page);

}  // namespace olai
