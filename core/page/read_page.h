#pragma once

#include "core/page/line_reader.h"

namespace olai {

struct PageText {
  /// In reading order.
  std::vector<std::vector<PageWord>> lines;
  /// The strokes that are no writing.
  Indices drawing;
};

/// Reads a whole page at once, its lines on `threads` threads (0: one for each core). See
/// LineReader for a null recognizer.
PageText readPage(const Page& page, const Recognizer* recognizer, const Context& context = {},
                  unsigned threads = 1);

}  // namespace olai
