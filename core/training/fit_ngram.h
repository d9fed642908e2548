#pragma once

#include "core/language/ngram.h"
#include "core/language/word_list.h"

namespace olai {

struct NgramSettings {
  int order = 6;
  /// Rare long n-grams and rare words are dropped until these many are left.
  std::size_t mostNgrams = 700'000;
  std::size_t mostWords = 400'000;
  /// Word weights are raised to this power, since web text inflates some.
  double damping = 0.7;
  float knownShare = 0.6F;
};

/// Interpolated Kneser-Ney over the distinct words, which suits words never seen; their
/// frequencies go to the word table. Words that the script cannot spell are passed over. Each of
/// `pairs` is two words with a space between, and how often they stand so.
NgramModel fitNgram(const Script& script, const std::vector<WeightedWord>& words,
                    const NgramSettings& settings = {},
                    const std::vector<WeightedWord>& pairs = {});

}  // namespace olai
