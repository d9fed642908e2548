#pragma once

#include "core/base/random.h"
#include "core/language/word_list.h"
#include "core/script/script.h"

namespace olai {

/// An endless supply of things to write in one script: words, and what stands around words.
class PracticeTexts {
 public:
  PracticeTexts(const Script& script, const std::vector<WeightedWord>& words);

  /// Well-formed, and never empty.
  Symbols next(Random& random) const;
  /// A word of the list, common ones more often, cut short if it is long.
  Symbols word(Random& random) const;
  /// The last few letters of one.
  Symbols ending(Random& random) const;
  /// Punctuation for after a word.
  Symbols closingMark(Random& random) const;

 private:
  Symbols anyLetters(std::size_t count, Random& random) const;
  Symbols filled(std::string_view pattern, Random& random) const;

  const Script* script_;
  std::vector<Symbols> words_;
  std::vector<double> runningWeights_;
  Symbols letters_;
  Symbols ownDigits_;
};

}  // namespace olai
