#pragma once

#include "core/ink/ink.h"

namespace olai {

/// Its words from left to right, each as stroke indices in writing order.
using Line = std::vector<Indices>;

/// Splits free writing into lines, top to bottom, and words, by position alone.
/// Rules and drawings come last, together, as a line of one word.
/// `fallbackUnit`, if not zero, is the letter height of the writing around this ink.
std::vector<Line> splitPage(const Ink& ink, double fallbackUnit = 0);

/// Splits ink that is known to be one line.
Line splitLine(const Ink& ink);

/// Where a word is, for putting words in reading order.
struct WordPlace {
  Box box;
  /// The height of its ink's centre, which marks and tails hardly move.
  double middle = 0;
  double unit = 1;
};

WordPlace placeOf(const Ink& word);
/// Lines of indices into `words`.
std::vector<Indices> arrangeInLines(const std::vector<WordPlace>& words);

}  // namespace olai
