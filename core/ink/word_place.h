#pragma once

#include "core/ink/ink.h"

namespace olai {

/// Where a word is, for putting words in reading order.
struct WordPlace {
  Box box;
  /// The height of its ink's centre, which marks and tails hardly move.
  double middle = 0;
  double unit = 1;
  /// By its shape: two dots, one over the other, perhaps with a dash after them.
  bool endsInColon = false;
};

WordPlace placeOf(const Ink& word);
/// placeOf() for ink that is clean already.
WordPlace placeOfCleanInk(const Ink& word);

}  // namespace olai
