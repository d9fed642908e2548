#include "core/language/completion.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace olai {
namespace {

constexpr std::size_t kCompletionBeam = 12;
constexpr std::size_t kLongestCompletion = 9;
/// One more symbol is as quickly written as tapped.
constexpr std::size_t kLeastSaved = 2;
/// In nats: a next symbol that is less likely is not followed, nor even asked about if it is this
/// unlikely after the last symbol alone.
constexpr float kLeastNext = -6;
constexpr float kLeastAfterLast = -6;
/// In nats: the most that a word is expected to gain by being long and well known.
constexpr float kMostGain = 3;

struct Continuation {
  Symbols symbols;
  LanguageState language;
  Script::State grammar = Script::kStart;
  float score = 0;
};

/// The best few, best first.
class Shortlist {
 public:
  explicit Shortlist(std::size_t count) : count_(count) {}

  bool admits(float score) const {
    return kept_.size() < count_ || (count_ > 0 && score > kept_.back().score);
  }
  void add(Continuation continuation) {
    const auto place =
        std::ranges::upper_bound(kept_, continuation.score, std::greater(), &Continuation::score);
    kept_.insert(place, std::move(continuation));
    if (kept_.size() > count_) kept_.pop_back();
  }
  std::vector<Continuation> take() && { return std::move(kept_); }

 private:
  std::size_t count_;
  std::vector<Continuation> kept_;
};

Symbols followersOf(Symbol last, const LanguageModel& language, Symbols letters) {
  LanguageState after;
  language.score({}, last, after);
  std::erase_if(letters, [&](Symbol symbol) {
    LanguageState unused;
    return language.score(after, symbol, unused) < kLeastAfterLast;
  });
  return letters;
}

}  // namespace

std::vector<Symbols> completionsOf(const Script& script, const LanguageModel& language,
                                   const Symbols& start, const Symbols& letters, std::size_t count,
                                   const std::function<bool()>& giveUp) {
  if (start.empty()) return {};
  Continuation written{start, language.start()};
  for (const Symbol symbol : start) {
    const std::optional<Script::State> grammar = script.next(written.grammar, symbol);
    if (!grammar) return {};
    written.grammar = *grammar;
    language.score(LanguageState(written.language), symbol, written.language);
  }
  std::vector<Continuation> beam{written};
  std::map<Symbol, Symbols> followers;
  Shortlist words(count);
  for (std::size_t added = 1; added <= kLongestCompletion; ++added) {
    Shortlist longer(kCompletionBeam);
    for (const Continuation& path : beam) {
      if (giveUp && giveUp()) return {};
      const auto [known, isNew] = followers.try_emplace(path.symbols.back());
      if (isNew) known->second = followersOf(path.symbols.back(), language, letters);
      for (const Symbol symbol : known->second) {
        const std::optional<Script::State> grammar = script.next(path.grammar, symbol);
        LanguageState state;
        const float step = grammar ? language.score(path.language, symbol, state) : kRuledOut;
        const float score = path.score + step;
        if (step < kLeastNext || !words.admits(score + kMostGain)) continue;
        const auto scored = [&](float total) {
          Continuation next{path.symbols, state, *grammar, total};
          next.symbols.push_back(symbol);
          return next;
        };
        if (longer.admits(score)) longer.add(scored(score));
        if (added < kLeastSaved || !script.isComplete(*grammar)) continue;
        // A word is worth its chance times the writing that it saves.
        const float worth =
            score + language.finish(state) + std::log(static_cast<float>(added - 1));
        if (!words.admits(worth)) continue;
        if (Continuation word = scored(worth); language.knows(word.symbols))
          words.add(std::move(word));
      }
    }
    beam = std::move(longer).take();
  }
  std::vector<Symbols> best;
  for (Continuation& word : std::move(words).take()) best.push_back(std::move(word.symbols));
  return best;
}

}  // namespace olai
