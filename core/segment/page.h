#pragma once

#include "core/ink/word_place.h"

namespace olai {

/// Its words from left to right, each as stroke indices in writing order.
using Line = std::vector<Indices>;

/// Splits free writing into lines, top to bottom, and words, by position alone.
/// Rules and drawings come last, together, as a line of one word.
/// `fallbackUnit`, if not zero, is the letter height of the writing around this ink.
std::vector<Line> splitPage(const Ink& ink, double fallbackUnit = 0);

/// Splits ink that is known to be one line.
Line splitLine(const Ink& ink);

/// Lines of indices into `words`.
std::vector<Indices> arrangeInLines(const std::vector<WordPlace>& words);

}  // namespace olai
