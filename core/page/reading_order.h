#pragma once

#include <cstdint>

#include "core/ink/word_place.h"

namespace olai {

struct OrderedWord {
  WordPlace place;
  /// When it was begun, in strokes.
  std::uint64_t serial = 0;
};

/// Puts lines from top to bottom, and parts those that run through two columns, which are then
/// read one after the other. Each line lists its words from the left, and none is empty.
std::vector<Indices> inReadingOrder(std::vector<Indices> lines,
                                    const std::vector<OrderedWord>& words);

}  // namespace olai
