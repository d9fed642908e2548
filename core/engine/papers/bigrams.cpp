#include "core/engine/papers/bigrams.h"

#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "core/base/binary.h"
#include "core/base/hash.h"
#include "core/base/text.h"

namespace olai {
namespace {

constexpr int kSymbolWidth = 10;
constexpr int kCharacterWidth = 3 * kSymbolWidth;
constexpr std::uint64_t kSymbolMask = (1 << kSymbolWidth) - 1;
constexpr std::uint64_t kCharacterMask = (1 << kCharacterWidth) - 1;

Symbols unpackCharacter(std::uint64_t packed) {
  Symbols symbols;
  for (packed &= kCharacterMask; packed != 0; packed >>= kSymbolWidth) {
    symbols.insert(symbols.begin(), static_cast<Symbol>((packed & kSymbolMask) - 1));
  }
  return symbols;
}

std::vector<int> eachItsOwnClass(const Script& script) {
  std::vector<int> classes(script.symbolCount());
  std::iota(classes.begin(), classes.end(), 0);
  return classes;
}

void requireSameSymbols(const CorpusCounts& counts, const Script& script) {
  requireIntact(counts.symbolCount <= script.symbolCount(), "it was made for another symbol set");
}

}  // namespace

CorpusCounts CorpusCounts::of(const Script& script,
                              const std::vector<std::pair<Symbols, double>>& words) {
  const std::size_t edge = script.symbolCount();
  CorpusCounts counts{
      static_cast<std::uint32_t>(edge), std::vector<float>((edge + 1) * (edge + 1)), {}};
  std::map<std::pair<std::uint64_t, Symbol>, double> seen;
  for (const auto& [symbols, weight] : words) {
    std::size_t previous = edge;
    CharacterContext context(script, 0);
    for (const Symbol symbol : symbols) {
      counts.pairs[previous * (edge + 1) + symbol] += static_cast<float>(weight);
      previous = symbol;
      // A context's counts must be whole, so the shorter one also counts what a longer one decides.
      const std::uint64_t key = context.keyFor(symbol);
      seen[{key, symbol}] += weight;
      if (key > kCharacterMask) seen[{key & kCharacterMask, symbol}] += weight;
      context = context.after(symbol);
    }
    counts.pairs[previous * (edge + 1) + edge] += static_cast<float>(weight);
  }
  for (const auto& [key, count] : seen)
    counts.contexts.push_back({key.first, key.second, static_cast<float>(count)});
  return counts;
}

void CorpusCounts::validate() const {
  requireIntact(
      symbolCount < kSymbolMask && pairs.size() == std::size_t{symbolCount + 1} * (symbolCount + 1),
      "its sizes do not fit");
  for (const float count : pairs) requireIntact(count >= 0, "a count is negative");
  for (const AfterContext& entry : contexts)
    requireIntact(entry.count > 0, "a count is not positive");
}

SymbolTable::SymbolTable(const CorpusCounts& counts, const Script& script,
                         const std::vector<int>& previousClass, const std::vector<int>& nextClass)
    : size_(script.symbolCount()) {
  requireSameSymbols(counts, script);
  std::vector<std::vector<double>> pooled(size_ + 1, std::vector<double>(size_));
  std::vector<double> totals(size_ + 1);
  std::set<int> outcomes;
  for (std::size_t next = 0; next < size_; ++next) {
    if (next < counts.symbolCount && script.forms()[next].isAlphabetic() &&
        !script.forms()[next].latin)
      outcomes.insert(nextClass[next]);
    for (std::size_t previous = 0; previous <= size_; ++previous) {
      pooled[previousClass[previous]][nextClass[next]] += counts.pair(previous, next, size_);
      totals[previousClass[previous]] += counts.pair(previous, next, size_);
    }
  }
  for (const int previous : previousClass) {
    for (const int next : nextClass) {
      table_.push_back(
          static_cast<float>(std::log((1 + pooled[previous][next]) /
                                      (static_cast<double>(outcomes.size()) + totals[previous]))));
    }
  }
}

SymbolTable SymbolTable::unigram(const CorpusCounts& counts, const Script& script) {
  return {counts, script, std::vector<int>(script.symbolCount() + 1), eachItsOwnClass(script)};
}

SymbolTable SymbolTable::bigram(const CorpusCounts& counts, const Script& script) {
  std::vector<int> previous = eachItsOwnClass(script);
  previous.push_back(static_cast<int>(script.symbolCount()));
  return {counts, script, previous, eachItsOwnClass(script)};
}

SymbolTable SymbolTable::biclass(const CorpusCounts& counts, const Script& script) {
  std::vector<int> groups;
  for (std::size_t symbol = 0; symbol < script.symbolCount(); ++symbol)
    groups.push_back(script.forms()[symbol].group);
  std::vector<int> previous = groups;
  previous.push_back(static_cast<int>(script.symbolCount()));
  return {counts, script, previous, groups};
}

float SymbolTable::score(const LanguageState& in, Symbol symbol, LanguageState& out) const {
  const float value = table_[in.context * size_ + symbol];
  out = {symbol};
  return value;
}

bool CharacterContext::continuesWith(Symbol symbol) const {
  Symbols current = unpackCharacter(packed_);
  if (current.empty() || current.size() == 3) return false;
  if (!script_->isWellFormed(current)) return true;
  if (script_->form(symbol).kind != FormKind::Letter && !script_->next(Script::kStart, symbol))
    return true;
  // A letter that adds no code point is the second half of a vowel, as ள is in ௌ.
  const std::size_t before = script_->toText(current).size();
  current.push_back(symbol);
  return script_->toText(current).size() == before;
}

std::uint64_t CharacterContext::keyFor(Symbol symbol) const {
  const Symbols current = unpackCharacter(packed_);
  const bool afterLeftSign = !current.empty() && !script_->isWellFormed(current);
  const bool thirdOfSecondTriple = current.size() == 2 &&
                                   unpackCharacter(packed_ >> kCharacterWidth).size() == 3 &&
                                   continuesWith(symbol);
  // The flag tells a left sign at the start of a word from a left sign anywhere.
  constexpr std::uint64_t kWithPrevious = std::uint64_t{1} << (2 * kCharacterWidth);
  return afterLeftSign || thirdOfSecondTriple ? packed_ | kWithPrevious : packed_ & kCharacterMask;
}

CharacterContext CharacterContext::after(Symbol symbol) const {
  const std::uint64_t current = packed_ & kCharacterMask;
  const std::uint64_t moved = continuesWith(symbol) ? (packed_ - current) | current << kSymbolWidth
                                                    : current << kCharacterWidth;
  return {*script_, moved | (symbol + 1U)};
}

std::optional<Symbol> CharacterContext::lastSymbol() const {
  if (packed_ == 0) return std::nullopt;
  return static_cast<Symbol>((packed_ & kSymbolMask) - 1);
}

PrefixTree::PrefixTree(const CorpusCounts& counts, const Script& script) : script_(&script) {
  requireSameSymbols(counts, script);
  std::unordered_map<std::uint64_t, double> totals;
  for (const auto& entry : counts.contexts) totals[entry.context] += entry.count;
  for (const auto& entry : counts.contexts) {
    logShares_[mixHash(mixHash(0, entry.context), entry.symbol)] =
        static_cast<float>(std::log(entry.count / totals[entry.context]));
  }
  for (std::size_t symbol = 0; symbol < script.symbolCount(); ++symbol) {
    endsWords_.push_back(counts.pair(symbol, script.symbolCount(), script.symbolCount()) > 0);
  }
}

float PrefixTree::score(const LanguageState& in, Symbol symbol, LanguageState& out) const {
  const CharacterContext context(*script_, in.context);
  const std::uint64_t key = context.keyFor(symbol);
  const auto shareAfter = [&](std::uint64_t known) {
    return logShares_.find(mixHash(mixHash(0, known), symbol));
  };
  if (shareAfter(key) == logShares_.end()) return kRuledOut;
  // F7 only says whether a third symbol may come; its share is among all that follow the first two.
  const auto share =
      shareAfter(unpackCharacter(in.context).size() == 2 ? key & kCharacterMask : key);
  out = {context.after(symbol).packed()};
  return share == logShares_.end() ? kRuledOut : share->second;
}

float PrefixTree::finish(const LanguageState& in) const {
  const std::optional<Symbol> last = CharacterContext(*script_, in.context).lastSymbol();
  return last && endsWords_[*last] ? 0 : kRuledOut;
}

Perplexity perplexityOf(const LanguageModel& model, const std::vector<Symbols>& words) {
  Perplexity result;
  double total = 0;
  double symbols = 0;
  for (const Symbols& word : words) {
    const float score = model.scoreWord(word);
    if (score <= kRuledOut) {
      ++result.ruledOut;
      continue;
    }
    total += score;
    symbols += static_cast<double>(word.size());
  }
  result.value = symbols > 0 ? std::exp(-total / symbols) : 0;
  return result;
}

}  // namespace olai
