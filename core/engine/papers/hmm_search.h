#pragma once

#include "core/decode/reading.h"
#include "core/engine/papers/hmm_model.h"
#include "core/language/lexicon.h"

namespace olai {

/// Reads a word with no segmentation beforehand: Viterbi over symbol HMMs, joined by pen-up HMMs
/// along the branches of a lexicon's trie, under a beam. Thread-safe.
class HmmReader {
 public:
  HmmReader(const HmmModel& model, const Script& script);

  std::vector<WordReading> readWord(const Ink& ink, const Lexicon& lexicon,
                                    std::size_t count) const;
  /// Every symbol with its log likelihood, best first.
  std::vector<std::pair<float, Symbol>> readSymbol(const Ink& ink) const;

 private:
  class Search;
  using States = std::span<const StateScorer>;

  TraceOrder order_;
  std::vector<StateScorer> states_;
  /// For each form, its first state and how many it has.
  std::vector<std::pair<std::size_t, std::size_t>> spans_;
  std::vector<std::vector<StateScorer>> penUps_;
};

}  // namespace olai
