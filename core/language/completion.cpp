#include "core/language/completion.h"

#include <algorithm>
#include <cmath>

namespace olai {
namespace {

constexpr std::size_t kCompletionBeam = 24;
constexpr std::size_t kLongestCompletion = 9;
/// One more symbol is as quickly written as tapped.
constexpr std::size_t kLeastSaved = 2;
/// In nats: a next symbol that is less likely is not followed.
constexpr float kLeastNext = -6;

struct Continuation {
  Symbols symbols;
  LanguageState language;
  Script::State grammar = Script::kStart;
  float score = 0;
};

void keepBest(std::vector<Continuation>& all, std::size_t count) {
  std::ranges::stable_sort(all, std::greater(), &Continuation::score);
  all.resize(std::min(all.size(), count));
}

}  // namespace

std::vector<Symbols> completionsOf(const Script& script, const LanguageModel& language,
                                   const Symbols& start, const Symbols& letters,
                                   std::size_t count) {
  Continuation written{start, language.start()};
  for (const Symbol symbol : start) {
    const std::optional<Script::State> grammar = script.next(written.grammar, symbol);
    if (!grammar) return {};
    written.grammar = *grammar;
    language.score(LanguageState(written.language), symbol, written.language);
  }
  std::vector<Continuation> beam{written};
  std::vector<Continuation> words;
  for (std::size_t added = 1; added <= kLongestCompletion; ++added) {
    std::vector<Continuation> longer;
    for (const Continuation& path : beam) {
      for (const Symbol symbol : letters) {
        const std::optional<Script::State> grammar = script.next(path.grammar, symbol);
        LanguageState state;
        const float score = grammar ? language.score(path.language, symbol, state) : kRuledOut;
        if (score < kLeastNext) continue;
        longer.emplace_back(Continuation{path.symbols, state, *grammar, path.score + score})
            .symbols.push_back(symbol);
        // A word is worth its chance times the writing that it saves.
        if (added >= kLeastSaved && script.isComplete(*grammar))
          words.emplace_back(longer.back()).score +=
              language.finish(state) + std::log(static_cast<float>(added - 1));
      }
    }
    keepBest(longer, kCompletionBeam);
    keepBest(words, count);
    beam = std::move(longer);
  }
  std::vector<Symbols> best;
  for (Continuation& word : words) best.push_back(std::move(word.symbols));
  return best;
}

}  // namespace olai
