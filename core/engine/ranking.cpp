#include "core/engine/ranking.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/engine/reader.h"

namespace olai {
namespace {

/// The scores are surer of themselves than they should be, and far rivals say nothing.
constexpr float kTemperature = 1.5F;
constexpr std::size_t kRivals = 5;
/// A shorter list has no room for a reading in the other script.
constexpr std::size_t kLeastWithBothScripts = 4;

/// What two readings share if they differ only in the punctuation around their letters.
std::string_view coreOf(std::string_view text) {
  constexpr std::string_view kMarks = ".,?!():;-'\"";
  const std::size_t first = text.find_first_not_of(kMarks);
  return first == text.npos ? text : text.substr(first, text.find_last_not_of(kMarks) + 1 - first);
}

}  // namespace

std::vector<WordReading> ranked(const Script& script, std::vector<WordReading> words,
                                std::size_t count) {
  sortByScore(words);
  std::vector<WordReading> distinct;
  distinct.reserve(words.size());
  for (WordReading& word : words) {
    if (std::ranges::find(distinct, word.text, &WordReading::text) == distinct.end())
      distinct.push_back(std::move(word));
  }
  const auto oddsOf = [&](const WordReading& word) {
    return std::exp((word.score - distinct.front().score) / kTemperature);
  };
  float total = 0;
  float likeTheBest = 0;
  for (const WordReading& word : std::span(distinct).first(std::min(distinct.size(), kRivals))) {
    total += oddsOf(word);
    if (coreOf(word.text) == coreOf(distinct.front().text)) likeTheBest += oddsOf(word);
  }
  for (WordReading& word : distinct)
    word.confidence *=
        word.unfinished ? 0 : (&word == distinct.data() ? likeTheBest : oddsOf(word)) / total;
  if (distinct.size() <= count) return distinct;

  const auto isLatin = [&](const WordReading& word) {
    return std::ranges::any_of(
        word.symbols, [&](const SymbolReading& symbol) { return script.form(symbol.form).latin; });
  };
  const auto other = std::ranges::find(distinct, !isLatin(distinct.front()), isLatin);
  if (count >= kLeastWithBothScripts && other != distinct.end() &&
      other - distinct.begin() >= std::ssize(std::span(distinct).first(count)))
    distinct[count - 1] = std::move(*other);
  distinct.resize(count);
  return distinct;
}

}  // namespace olai
