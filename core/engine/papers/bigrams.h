#pragma once

#include <unordered_map>

#include "core/language/language_model.h"

namespace olai {

/// The corpus statistics behind the language model paper's four models.
struct CorpusCounts {
  static constexpr const char* kKind = "bigrams";

  /// How often a symbol followed a context of up to two characters; see CharacterContext.
  struct AfterContext {
    std::uint64_t context = 0;
    Symbol symbol = 0;
    float count = 0;

    static void fields(auto& io, auto& self) { io(self.context, self.symbol, self.count); }
  };

  std::uint32_t symbolCount = 0;
  /// [previous][next]. Index symbolCount is the start of a word in the first place, and its end
  /// in the second.
  std::vector<float> pairs;
  std::vector<AfterContext> contexts;

  static CorpusCounts of(const Script& script,
                         const std::vector<std::pair<Symbols, double>>& words);
  /// `edge` stands for the start or the end of a word. Symbols newer than the counts were never
  /// seen.
  float pair(std::size_t previous, std::size_t next, std::size_t edge) const {
    const auto isNewer = [&](std::size_t symbol) {
      return symbol >= symbolCount && symbol != edge;
    };
    if (isNewer(previous) || isNewer(next)) return 0;
    return pairs[std::min<std::size_t>(previous, symbolCount) * (symbolCount + 1) +
                 std::min<std::size_t>(next, symbolCount)];
  }
  static void fields(auto& io, auto& self) { io(self.symbolCount, self.pairs, self.contexts); }
  void validate() const;
};

/// The unigram, bigram and biclass models: a table of log probabilities by previous symbol.
class SymbolTable final : public LanguageModel {
 public:
  /// Equation 4, with one added to each count so that no symbol is ruled out.
  static SymbolTable unigram(const CorpusCounts& counts, const Script& script);
  /// Equation 7.
  static SymbolTable bigram(const CorpusCounts& counts, const Script& script);
  /// The second factor of equation 8; GroupSvms gives the first.
  static SymbolTable biclass(const CorpusCounts& counts, const Script& script);

  LanguageState start() const override { return {size_}; }
  float score(const LanguageState& in, Symbol symbol, LanguageState& out) const override;

 private:
  /// Pools the counts of previous symbols, and of next ones, that have the same class.
  SymbolTable(const CorpusCounts& counts, const Script& script,
              const std::vector<int>& previousClass, const std::vector<int>& nextClass);

  std::size_t size_;
  std::vector<float> table_;
};

/// The last character and the one being written, each of up to three symbols.
class CharacterContext {
 public:
  CharacterContext(const Script& script, std::uint64_t packed)
      : script_(&script), packed_(packed) {}

  /// The part of the history that decides whether `symbol` may come next: the paper's F0 to F7.
  std::uint64_t keyFor(Symbol symbol) const;
  CharacterContext after(Symbol symbol) const;
  std::uint64_t packed() const { return packed_; }
  std::optional<Symbol> lastSymbol() const;

 private:
  bool continuesWith(Symbol symbol) const;

  const Script* script_;
  std::uint64_t packed_;
};

/// The character-level model. It rules out what never followed the context in the corpus, and
/// gives the rest their share of it.
class PrefixTree final : public LanguageModel {
 public:
  PrefixTree(const CorpusCounts& counts, const Script& script);

  float score(const LanguageState& in, Symbol symbol, LanguageState& out) const override;
  /// F8: rules out the symbols that never end a word.
  float finish(const LanguageState& in) const override;

 private:
  const Script* script_;
  std::unordered_map<std::uint64_t, float> logShares_;
  std::vector<bool> endsWords_;
};

struct Perplexity {
  double value = 0;
  /// Words that the model gives no probability, and which `value` leaves out.
  std::size_t ruledOut = 0;
};

/// Equations 32 to 34: per symbol, with the end of each word in its probability.
Perplexity perplexityOf(const LanguageModel& model, const std::vector<Symbols>& words);

}  // namespace olai
