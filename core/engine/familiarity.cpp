#include "core/engine/familiarity.h"

#include <algorithm>
#include <cmath>

#include "core/engine/reader.h"

namespace olai {
namespace {

/// In nats for each symbol and the word's end: the language's cost that changes nothing.
constexpr float kUsualSymbolCost = 2.7F;
/// The log odds of being right that each nat of that is worth, fitted on the real pages.
constexpr float kOddsPerSymbolCost = 1.25F;
/// However clearly a word leads, the truth may be missing from the list.
constexpr float kMostConfidenceByLead = 0.999F;

/// The word without the punctuation around it; empty unless the rest is the script's own letters.
Symbols plainLetters(const Script& script, Symbols symbols) {
  const auto isMark = [&](Symbol symbol) {
    return script.form(symbol).kind == FormKind::Punctuation;
  };
  while (!symbols.empty() && isMark(symbols.back())) symbols.pop_back();
  symbols.erase(symbols.begin(), std::ranges::find_if_not(symbols, isMark));
  const bool plain = std::ranges::all_of(symbols, [&](Symbol symbol) {
    return script.form(symbol).isAlphabetic() && !script.form(symbol).latin;
  });
  return plain ? symbols : Symbols();
}

}  // namespace

void weighFamiliarity(const Stages& stages, const Context& context,
                      std::vector<WordReading>& readings) {
  if (readings.empty() || !stages.words || stages.options.language != LanguageKind::Ngram ||
      context.lexicon != nullptr || !context.pins.empty())
    return;
  const Script& script = *stages.options.script;
  const Symbols letters = plainLetters(script, symbolsOf(script, readings.front()));
  if (letters.empty()) return;
  const float cost = -stages.language->scoreWord(letters) / static_cast<float>(letters.size() + 1);
  const bool own =
      context.personal != nullptr && context.personal->words.scoreWord(letters) > kRuledOut;
  if (own && cost > kUsualSymbolCost) return;

  const float before = std::min(readings.front().confidence, kMostConfidenceByLead);
  const float odds = before * std::exp(kOddsPerSymbolCost * (kUsualSymbolCost - cost));
  const float after = odds / (odds + 1 - before);
  for (WordReading& rival : readings)
    rival.confidence =
        std::min(rival.confidence * std::min((1 - after) / (1 - before), 1.0F), after);
  readings.front().confidence = after;
}

}  // namespace olai
