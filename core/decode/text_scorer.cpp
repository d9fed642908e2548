#include "core/decode/text_scorer.h"

#include <utility>

#include "core/base/hash.h"
#include "core/script/latin.h"

namespace olai {
namespace {

/// In nats.
constexpr float kUnfinishedCost = 5;
constexpr float kIllFormedCost = 20;
/// For the bracket that closes one within the word.
constexpr float kClosingBonus = 3;
/// The most that one symbol of the user's own word can cost.
constexpr float kOwnWordFloor = -1.5F;

}  // namespace

TextState TextScorer::start() const {
  TextState state;
  if (settings_.lexicon != nullptr) state.language = settings_.lexicon->start();
  if (settings_.ownWords != nullptr) state.ownWord = Lexicon::kRoot;
  return state;
}

const LanguageModel* TextScorer::languageOf(Token token) const {
  return token == Token::Letters ? settings_.language
         : token == Token::Latin ? settings_.latinLanguage
                                 : nullptr;
}

bool TextScorer::read(TextState& state, Symbol symbol) const {
  const std::optional<Script::State> grammar = script_.next(state.grammar, symbol);
  if (!grammar && !settings_.allowIllFormed) return false;
  const Form& form = script_.form(symbol);
  symbol = lowerCase(script_, symbol);
  state.illFormed = state.illFormed || !grammar;
  state.grammar = grammar.value_or(Script::kStart);
  state.textHash = mixHash(state.textHash, symbol);
  state.score += settings_.symbolBonus - (grammar ? 0 : kIllFormedCost);
  if (settings_.lexicon != nullptr)
    return settings_.lexicon->score(LanguageState(state.language), symbol, state.language) >
           kRuledOut;

  const std::optional<TokenStep> step = stepToken(state.token, state.run, form, settings_.numeric);
  if (!step || (form.latin && settings_.latinLanguage == nullptr)) return false;
  const char next = script_.form(symbol).text[0];
  state.score += codeBonus(state.token, state.run, static_cast<char>(state.tail), next);
  state.tail = state.tail << 8 | static_cast<unsigned char>(next);
  state.score += idiomBonus(state.tail);
  const LanguageModel* language = languageOf(step->next);
  float value = 0;
  if (step->next != state.token) {
    if (languageOf(state.token) != nullptr) value = closeLetters(state);
    const bool afterLatin = state.token == Token::Latin || state.token == Token::MarkAfterLatin;
    if (step->next == Token::Latin && !afterLatin) state.score -= settings_.latinCost;
    // An ending on an English word does not begin as words do.
    if (language != nullptr)
      state.language = afterLatin && !form.latin ? LanguageState() : language->start();
    state.run = 0;
  } else if (form.opensWords) {
    state.score -= settings_.innerVowelCost;
  }
  if (language != nullptr) {
    float letter = language->score(LanguageState(state.language),
                                   step->next == Token::Latin ? inEnglish(script_, symbol) : symbol,
                                   state.language);
    if (state.ownWord) state.ownWord = settings_.ownWords->follow(*state.ownWord, symbol);
    if (state.ownWord) letter = std::max(letter, kOwnWordFloor);
    value += letter;
  }
  if (form.kind == FormKind::Punctuation &&
      std::string_view(".,-'").find(form.text) == std::string_view::npos)
    state.score += settings_.largeMarkBonus;
  if (form.text == "(") state.bracketIsOpen = true;
  if (form.text == ")" && std::exchange(state.bracketIsOpen, false)) state.score += kClosingBonus;
  ++state.run;
  state.token = step->next;
  state.score += settings_.languageWeight * value - step->cost;
  return value > kRuledOut / 2;
}

float TextScorer::closeLetters(TextState& state) const {
  float value = languageOf(state.token)->finish(state.language);
  if (state.ownWord && settings_.ownWords->wordAt(*state.ownWord) != nullptr) {
    value = std::max(value, 0.0F);
    state.score += kOwnWordBonus;
  }
  state.ownWord.reset();
  state.language = {};
  return value;
}

bool TextScorer::finish(TextState& state) const {
  if (state.textHash == 0) return false;
  if (settings_.lexicon != nullptr) return settings_.lexicon->finish(state.language) > kRuledOut;
  if (!script_.isComplete(state.grammar)) {
    state.score -= kUnfinishedCost;
    return settings_.allowUnfinished || settings_.allowIllFormed;
  }
  const float value = languageOf(state.token) != nullptr ? closeLetters(state) : 0;
  state.score += settings_.languageWeight * value;
  return value > kRuledOut / 2;
}

std::optional<TextState> TextScorer::score(const Symbols& symbols) const {
  TextState state = start();
  for (const Symbol symbol : symbols) {
    if (!read(state, symbol)) return std::nullopt;
  }
  return finish(state) ? std::optional(state) : std::nullopt;
}

std::string TextScorer::textOf(const TextState& state, const Symbols& symbols) const {
  if (settings_.lexicon == nullptr) return script_.toText(symbols);
  return *settings_.lexicon->wordAt(static_cast<Lexicon::Node>(state.language.context));
}

}  // namespace olai
