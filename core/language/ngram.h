#pragma once

#include <atomic>

#include "core/base/hash.h"
#include "core/language/hashed_table.h"
#include "core/language/language_model.h"

namespace olai {

struct NgramModel {
  static constexpr const char* kKind = "language";
  /// A symbol takes this many bits of a context. 0 is none, so a symbol is stored plus one.
  static constexpr int kSymbolBits = 10;
  /// The start or the end of a word.
  static constexpr std::uint64_t kEdge = (1 << kSymbolBits) - 1;
  static constexpr int kHighestOrder = 6;
  /// Costs are stored in steps of this many nats.
  static constexpr float kStep = 0.1F;

  std::uint32_t symbolCount = 0;
  std::int32_t order = 0;
  /// Each n-gram's cost, and the cost of backing off from it as a context.
  PackedTable ngrams;
  float unseenCost = 0;
  /// By keyOfWords(): the cost of each known word in the first byte, and the affinity of each known
  /// pair of words in the second.
  PackedTable words;
  /// The share of running text taken to be known words; the n-gram spells the rest.
  float knownShare = 0;

  static std::uint32_t keyOf(std::uint64_t packed);
  static std::uint32_t keyOfWords(const Symbols& word, const Symbols& next = {});
  static void fields(auto& io, auto& self) {
    io(self.symbolCount, self.order, self.ngrams, self.unseenCost, self.words, self.knownShare);
  }
  void validate() const;
};

/// A back-off symbol n-gram mixed with word frequencies, so any well-formed word has a score.
class Ngram final : public LanguageModel {
 public:
  Ngram(const NgramModel& model, const Script& script);

  LanguageState start() const override { return {NgramModel::kEdge}; }
  float score(const LanguageState& in, Symbol symbol, LanguageState& out) const override;
  float finish(const LanguageState& in) const override;
  bool knows(const Symbols& word) const override;
  float affinity(const Symbols& previous, const Symbols& word) const override;

 private:
  float logProbability(std::uint64_t context, std::uint64_t next) const;
  /// In steps. The first remembers what the second has said.
  int costOf(std::uint64_t context, std::uint64_t next) const;
  int lookUpCost(std::uint64_t context, std::uint64_t next) const;

  static inline std::atomic<std::uint64_t> made = 0;
  /// Tells its remembered answers from any other model's.
  std::uint64_t identity_ = mixHash(0, ++made);
  HashedTable ngrams_;
  HashedTable words_;
  std::uint64_t contextMask_;
  int unseenCost_;
  float knownShare_;
};

}  // namespace olai
