#pragma once

#include "core/decode/search_settings.h"
#include "core/language/tokens.h"

namespace olai {

/// The text of a word so far. The caller owns it, and may add scores of its own.
struct TextState {
  float score = 0;
  LanguageState language{};
  Script::State grammar = Script::kStart;
  Token token = Token::Start;
  bool illFormed = false;
  bool bracketIsOpen = false;
  /// See idiomBonus().
  std::uint64_t tail = 0;
  /// Symbols since the token last changed.
  std::uint16_t run = 0;
  std::optional<Lexicon::Node> ownWord{};
  std::uint64_t textHash = 0;
};

/// Prices a word's symbols whatever their ink: grammar, language, digits and punctuation, word
/// lists and the user's own words. The lattice and the word network search with the same one.
class TextScorer {
 public:
  /// The most that ending a word can add to a score, in nats.
  static constexpr float kOwnWordBonus = 3;

  /// The settings must outlive it.
  TextScorer(const Script& script, const SearchSettings& settings)
      : script_(script), settings_(settings) {}

  TextState start() const;
  /// Both return false if the text is ruled out, and the state is then of no use.
  bool read(TextState& state, Symbol symbol) const;
  bool finish(TextState& state) const;
  /// The finished state of a whole word; empty if it is ruled out.
  std::optional<TextState> score(const Symbols& symbols) const;

  /// For a finished state. A word list's entry comes back as the list spells it.
  std::string textOf(const TextState& state, const Symbols& symbols) const;
  bool isUnfinished(const TextState& state) const {
    return state.illFormed || !script_.isComplete(state.grammar);
  }

 private:
  /// Null for a token that is no run of letters.
  const LanguageModel* languageOf(Token token) const;
  /// Ends a run of letters; returns its unweighted language score.
  float closeLetters(TextState& state) const;

  const Script& script_;
  const SearchSettings& settings_;
};

}  // namespace olai
