#include "core/engine/recognizer.h"

#include "core/engine/clean_word.h"
#include "core/engine/decoder.h"
#include "core/engine/group_engine.h"
#include "core/engine/hand_training.h"
#include "core/engine/papers/hmm_engine.h"
#include "core/engine/word_engine.h"
#include "core/engine/word_fit.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In nats.
constexpr float kLoneDigitCost = 3;

std::shared_ptr<const Engine> engineFor(const EngineOptions& options) {
  const Script& script = *options.script;
  const ModelStore store(script, options.models);
  const bool byNetwork = !options.hmm && options.classifier == ClassifierKind::Network;
  if (isAllLatin(script) && (!byNetwork || options.experts))
    throw UsageError(script.ownName() + " is read by the default engine alone");
  if (options.hmm) return std::make_shared<HmmEngine>(store, options);
  if (isAllLatin(script) ||
      (byNetwork && options.segmenter == SegmenterKind::Lattice && !store.leavesOut<WordModel>()))
    return std::make_shared<WordEngine>(store, options);
  return std::make_shared<GroupEngine>(store, options);
}

}  // namespace

Recognizer::Recognizer(const EngineOptions& options) : engine_(engineFor(options)) {}

const EngineOptions& Recognizer::options() const { return engine_->options(); }

const WordEngine* Recognizer::wordEngine() const {
  return dynamic_cast<const WordEngine*>(engine_.get());
}

bool Recognizer::readsWholeWords() const { return wordEngine() != nullptr; }

std::vector<WordReading> Recognizer::recognize(const Ink& word, const Context& context) const {
  if (options().hmm && context.lexicon == nullptr)
    throw UsageError("the HMM engine needs a word list");
  if (word.empty()) return {};
  for (const Pin& pin : context.pins) {
    if (pin.form.value_or(0) >= script().forms().size())
      throw Error("a pin names ink or a form that is not there");
  }
  const CleanWord clean(word, context.pins, context.letterHeight);
  Context own = context;
  own.pins = clean.onCleanInk(context.pins);
  if (context.inspection != nullptr) *context.inspection = {};
  std::vector<WordReading> words =
      decode(*engine_, candidatesOf(*engine_, clean.ink(), own), {context.previousWord}, own);
  clean.toGivenInk(words);
  if (context.inspection != nullptr) clean.toGivenInk(*context.inspection);
  return words;
}

std::vector<WordReading> Recognizer::recognizeSymbol(const Ink& symbol,
                                                     const Context& context) const {
  if (symbol.empty()) return {};
  const Parts parts = wholeStrokes(allIndices(symbol.size()));
  const Engine::SymbolChoices choices =
      engine_->readSymbol(CleanWord(symbol, {}, context.letterHeight).ink(), context);
  std::vector<WordReading> words;
  words.reserve(choices.forms.size());
  for (const auto& [score, index] : choices.forms) {
    const Form& form = script().form(index);
    if (context.digitsOnly && form.kind != FormKind::Digit) continue;
    // With no word around it, a shape keeps its plain meaning, and ASCII is the less likely.
    const float rarity =
        (form.text.size() == 1 ? kLoneDigitCost : 0) + (form.drawnAs != index ? 1.0F : 0);
    words.push_back({form.text,
                     score - rarity,
                     choices.legibility,
                     false,
                     {{index, parts, std::exp(std::min(score, 0.0F))}}});
  }
  return decodeSymbol(std::move(words), context.candidates);
}

std::optional<WordReading> Recognizer::align(const Ink& word, const std::string& text) const {
  const Lexicon only(script(), {text});
  std::vector<WordReading> words = recognize(word, {.lexicon = &only, .candidates = 1});
  if (words.empty() || words.front().symbols.empty()) return std::nullopt;
  return std::move(words.front());
}

std::optional<float> Recognizer::fit(const Ink& word, const Context& context) const {
  if (!readsWholeWords() || word.empty()) return std::nullopt;
  return fitOfWord(*wordEngine(), CleanWord(word, {}, context.letterHeight).ink(), context);
}

PersonalLayer Recognizer::personalise(const Profile& profile, ScoreCache* cache,
                                      const std::function<bool()>& giveUp) const {
  std::vector<std::string> words;
  for (const auto& entry : profile.words) words.push_back(entry.first);
  return withHand(
      {engine_->handOf(profile, cache), Lexicon(script(), words)},
      readsWholeWords() ? learnHand(*wordEngine(), {profile.written}, {}, giveUp) : nullptr,
      *engine_);
}

}  // namespace olai
