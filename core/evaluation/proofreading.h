#pragma once

#include "core/evaluation/page_evaluation.h"

namespace olai {

/// What it takes to make pages right with the correcting panel.
struct Proofreading {
  /// A word that was misread, split, run together with the next, or missed.
  struct Mistake {
    std::string truth;
    std::string read;
    /// How many letters had to be given before it was offered; all of them if it never was.
    std::size_t letters = 0;
    std::size_t taps = 0;
  };

  std::vector<Mistake> mistakes;
  /// Words that were read where the label has none. Each takes two taps to delete.
  std::size_t strayWords = 0;
  /// Of the processor, for each answer of the panel, in rising order.
  std::vector<double> milliseconds;

  Rate withinLetters(std::size_t letters) const;
  double tapsForAWord() const;
};

/// Plays a user who takes the cheaper of two ways to each right word: mending its first wrong
/// letter again and again, or giving its letters from the start on the palette. Opening a word is a
/// tap, and so is each letter, key and candidate. Punctuation is left as it was read. Throws
/// UsageError unless the recognizer reads whole words.
void proofread(const Recognizer& recognizer, const Context& context, const LabelledPage& page,
               Proofreading& result);

}  // namespace olai
