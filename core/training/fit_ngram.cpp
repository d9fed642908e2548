#include "core/training/fit_ngram.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <unordered_map>

#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/text.h"

namespace olai {
namespace {

constexpr int kBits = NgramModel::kSymbolBits;

struct NgramCount {
  std::uint32_t count = 0;
  double probability = 0;
};
using NgramCounts = std::unordered_map<std::uint64_t, NgramCount>;

std::uint64_t lastSymbols(std::uint64_t packed, int count) {
  return packed & ((std::uint64_t{1} << (kBits * count)) - 1);
}

std::uint8_t costSteps(double probability) {
  return static_cast<std::uint8_t>(
      std::clamp(std::round(-std::log(probability) / NgramModel::kStep), 0.0, 255.0));
}

/// Indexed by length. Below the top order, an n-gram counts the different symbols seen before it.
std::vector<NgramCounts> countNgrams(const std::map<Symbols, double>& words, int order) {
  std::vector<NgramCounts> counts(order + 1);
  for (const auto& entry : words) {
    const Symbols& word = entry.first;
    std::uint64_t packed = NgramModel::kEdge;
    for (std::size_t i = 0; i <= word.size(); ++i) {
      const int length = std::min(static_cast<int>(i) + 2, order);
      packed = lastSymbols(packed << kBits | (i < word.size() ? word[i] + 1 : NgramModel::kEdge),
                           length);
      ++counts[length][packed].count;
    }
  }
  for (int length = order; length > 1; --length) {
    for (const auto& entry : counts[length])
      ++counts[length - 1][lastSymbols(entry.first, length - 1)].count;
  }
  return counts;
}

/// The least count that an n-gram of each length needs to be kept.
std::vector<std::uint32_t> thresholdsFor(const std::vector<NgramCounts>& counts, std::size_t most) {
  std::vector<std::uint32_t> least(counts.size(), 1);
  for (std::size_t round = 0; counts.size() > 3; ++round) {
    std::size_t kept = 0;
    for (std::size_t length = 1; length < counts.size(); ++length) {
      for (const auto& entry : counts[length]) kept += entry.second.count >= least[length] ? 1 : 0;
    }
    if (kept <= most || round > 100) break;
    ++least[counts.size() - 1 - round % (counts.size() - 3)];
  }
  return least;
}

/// Chen and Goodman's discounts for counts of 1, 2 and more.
std::array<double, 4> discountsOf(const NgramCounts& counts) {
  std::array<double, 5> often{0, 1, 1, 1, 1};
  for (const auto& entry : counts) {
    if (entry.second.count <= 4) ++often[entry.second.count];
  }
  std::array<double, 4> discounts{};
  const double ratio = often[1] / (often[1] + 2 * often[2]);
  for (int k = 1; k <= 3; ++k) {
    discounts[k] = std::clamp(k - (k + 1) * ratio * often[k + 1] / often[k], 0.1, k - 0.05);
  }
  return discounts;
}

/// Half the pointwise mutual information, since the pairs are of other prose than the user's.
std::vector<PackedTable::Entry> pairEntries(const Script& script,
                                            const std::vector<WeightedWord>& pairs) {
  constexpr double kLeastCount = 3;
  /// In nats.
  constexpr double kLeastAffinity = 0.5;
  constexpr double kMostAffinity = 3;
  std::unordered_map<std::string_view, double> asFirst;
  std::unordered_map<std::string_view, double> asNext;
  double total = 0;
  for (const WeightedWord& pair : pairs) {
    const std::vector<std::string_view> words = split(pair.text, ' ');
    asFirst[words.front()] += pair.weight;
    asNext[words.back()] += pair.weight;
    total += pair.weight;
  }
  std::vector<PackedTable::Entry> entries;
  for (const WeightedWord& pair : pairs) {
    const std::vector<std::string_view> words = split(pair.text, ' ');
    const double affinity =
        std::log((pair.weight - 1) * total / asFirst[words.front()] / asNext[words.back()]) / 2;
    if (words.size() != 2 || pair.weight < kLeastCount || affinity < kLeastAffinity) continue;
    const std::optional<Symbols> first = script.toSymbols(words[0]);
    const std::optional<Symbols> next = script.toSymbols(words[1]);
    if (first && next)
      entries.push_back({NgramModel::keyOfWords(*first, *next), UINT8_MAX,
                         costSteps(std::exp(-std::min(affinity, kMostAffinity)))});
  }
  return entries;
}

/// A letter that is in no word, such as ௐ, is a word by itself.
void addLoneLetters(const Script& script, std::map<Symbols, double>& words) {
  constexpr double kShareOfAllWords = 1e-4;
  std::vector<bool> seen(script.symbolCount());
  double total = 0;
  for (const auto& [symbols, weight] : words) {
    total += weight;
    for (const Symbol symbol : symbols) seen[symbol] = true;
  }
  for (Symbol symbol = 0; symbol < static_cast<Symbol>(seen.size()); ++symbol) {
    const Form& form = script.form(symbol);
    if (!seen[symbol] && form.kind == FormKind::Letter && !form.latin &&
        toCodePoints(form.text).size() == 1)
      words[{symbol}] = kShareOfAllWords * total;
  }
}

PackedTable wordTable(const std::map<Symbols, double>& words, const NgramSettings& settings,
                      std::vector<PackedTable::Entry> entries) {
  std::vector<std::pair<double, std::uint32_t>> ranked;
  for (const auto& [symbols, weight] : words)
    ranked.emplace_back(std::pow(weight, settings.damping), NgramModel::keyOfWords(symbols));
  std::sort(ranked.rbegin(), ranked.rend());
  ranked.resize(std::min(ranked.size(), settings.mostWords));
  double total = 0;
  for (const auto& word : ranked) total += word.first;
  for (const auto& [weight, hash] : ranked) entries.push_back({hash, costSteps(weight / total), 0});
  return PackedTable::of(std::move(entries));
}

}  // namespace

NgramModel fitNgram(const Script& script, const std::vector<WeightedWord>& words,
                    const NgramSettings& settings, const std::vector<WeightedWord>& pairs) {
  // Keyed by symbols, so that look-alike spellings are counted as one word.
  std::map<Symbols, double> spelt;
  for (const WeightedWord& word : words) {
    for (const Symbols& spelling : script.spellings(word.text))
      spelt[spelling] += std::max(word.weight, 1e-3);
  }
  if (spelt.empty()) throw Error("none of the words can be written in " + script.name());
  addLoneLetters(script, spelt);
  std::vector<NgramCounts> counts = countNgrams(spelt, settings.order);
  const std::vector<std::uint32_t> least = thresholdsFor(counts, settings.mostNgrams);
  const double uniform = 1.0 / static_cast<double>(script.symbolCount() + 1);

  std::unordered_map<std::uint64_t, PackedTable::Entry> entries;
  double unseen = uniform;
  for (int length = 1; length <= settings.order; ++length) {
    const std::array<double, 4> discounts = discountsOf(counts[length]);
    const auto keptMass = [&](const NgramCount& ngram) {
      return ngram.count >= least[length] ? ngram.count - discounts[std::min(ngram.count, 3U)] : 0;
    };
    // For each context: its count, and the part of that which its kept n-grams hold on to.
    std::unordered_map<std::uint64_t, std::pair<double, double>> contexts;
    for (const auto& [packed, ngram] : counts[length]) {
      contexts[packed >> kBits].first += ngram.count;
      contexts[packed >> kBits].second += keptMass(ngram);
    }
    for (auto& [packed, ngram] : counts[length]) {
      const std::uint64_t context = packed >> kBits;
      const auto [total, kept] = contexts[context];
      const double backOff = 1 - kept / total;
      const double shorter =
          length == 1 ? uniform : counts[length - 1][lastSymbols(packed, length - 1)].probability;
      ngram.probability = keptMass(ngram) / total + backOff * shorter;
      if (length == 1) unseen = backOff * uniform;
      if (keptMass(ngram) == 0) continue;
      entries[packed] = {NgramModel::keyOf(packed), costSteps(ngram.probability), 0};
      if (length == 1) continue;
      // A context that was dropped as an n-gram comes back, to carry its back-off.
      const PackedTable::Entry fresh{NgramModel::keyOf(context),
                                     costSteps(counts[length - 1][context].probability), 0};
      entries.emplace(context, fresh).first->second.second = costSteps(backOff);
    }
  }
  std::vector<PackedTable::Entry> table;
  for (const auto& entry : entries) table.push_back(entry.second);
  return {static_cast<std::uint32_t>(script.symbolCount()),
          settings.order,
          PackedTable::of(std::move(table)),
          static_cast<float>(-std::log(unseen)),
          wordTable(spelt, settings, pairEntries(script, pairs)),
          settings.knownShare};
}

}  // namespace olai
