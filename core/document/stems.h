#pragma once

#include "core/document/word.h"

namespace olai {

/// Gives `grown` what the user said of `old`, whose held strokes come first in it. `readings` are
/// the old word's, and may be null.
void carryOver(const Word& old, const std::vector<WordReading>* readings, Word& grown);

/// The readings of a word with a stem, with the correction in the place of what it corrected. If
/// the new ink has changed the corrected letters themselves, the correction is only the runner-up.
std::vector<WordReading> grownFromStem(const Script& script, const Word& word,
                                       std::vector<WordReading> readings);

/// Whether the word's text no longer holds the correction that it once had.
bool hasLostItsStem(const Word& word, const std::string& text);

}  // namespace olai
