#include "core/engine/engine.h"

#include <atomic>

namespace olai {

Engine::Engine(EngineOptions options) : options_(std::move(options)), identity_(newIdentity()) {}

std::uint64_t newIdentity() {
  static std::atomic<std::uint64_t> made = 0;
  return ++made;
}

SearchSettings settingsIn(const Context& context, SearchSettings settings) {
  settings.numeric = context.digitsOnly;
  settings.allowUnfinished = context.beingWritten;
  settings.results = std::max(settings.results, context.candidates);
  settings.lexicon = context.lexicon;
  if (context.personal != nullptr) settings.ownWords = &context.personal->words;
  if (settings.lexicon != nullptr || settings.numeric) settings.symbolBonus = 0;
  return settings;
}

Symbols symbolsOf(const Script& script, const WordReading& word) {
  Symbols symbols;
  for (const SymbolReading& symbol : word.symbols) {
    const Symbols& spelt = script.form(symbol.form).symbols;
    symbols.insert(symbols.end(), spelt.begin(), spelt.end());
  }
  return symbols;
}

void sortByScore(std::vector<WordReading>& words) {
  std::stable_sort(words.begin(), words.end(),
                   [](const auto& a, const auto& b) { return a.score > b.score; });
}

}  // namespace olai
