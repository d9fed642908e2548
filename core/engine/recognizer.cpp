#include "core/engine/recognizer.h"

#include "core/base/error.h"
#include "core/engine/column_symbols.h"
#include "core/engine/familiarity.h"
#include "core/engine/network_reader.h"
#include "core/engine/papers/chain_reader.h"
#include "core/engine/personal_head.h"
#include "core/engine/ranking.h"
#include "core/ink/geometry.h"
#include "core/script/latin.h"

namespace olai {
namespace {

/// In nats.
constexpr float kSandhiBonus = 1.5F;
constexpr float kLoneDigitCost = 3;

/// Thins out strokes with far more points than their shape needs.
Ink manageable(const Ink& ink) {
  constexpr std::size_t kMostPoints = 1000;
  Ink kept;
  for (const Stroke& stroke : ink) {
    if (stroke.empty()) throw Error("a stroke has no points");
    for (const Point& point : stroke) {
      if (!(std::abs(point.x) < 1e15 && std::abs(point.y) < 1e15))
        throw Error("a point is not at a finite place");
    }
    Stroke& thinned = kept.emplace_back();
    thinned.reserve(std::min(stroke.size(), kMostPoints));
    const double least = stroke.size() > kMostPoints ? boundsOf(stroke).extent() / 300 : -1;
    for (const Point& point : stroke) {
      if (thinned.empty() || distance(thinned.back(), point) > least) thinned.push_back(point);
    }
    if (thinned.size() > 4 * kMostPoints) thinned = resample(thinned, 4 * kMostPoints);
  }
  return kept;
}

/// The list's words nearest to what was read freely, for ink that fits none of them.
std::vector<WordReading> nearestWords(const Lexicon& lexicon, const Symbols& read,
                                      std::size_t count) {
  std::vector<WordReading> words;
  for (std::string& text : lexicon.nearest(read, count)) {
    words.push_back({std::move(text), -static_cast<float>(words.size())});
  }
  return words;
}

}  // namespace

Recognizer::Recognizer(const EngineOptions& options) : stages_(std::make_shared<Stages>(options)) {}

const EngineOptions& Recognizer::options() const { return stages_->options; }

std::vector<WordReading> Recognizer::recognize(const Ink& word, const Context& context) const {
  if (stages_->hmm && context.lexicon == nullptr)
    throw UsageError("the HMM engine needs a word list");
  if (word.empty()) return {};
  const Ink ink = manageable(word);
  for (const Pin& pin : context.pins) {
    const bool known = !pin.parts.empty() && strokesOf(pin.parts).back() < ink.size();
    if (!known || inkOf(ink, pin.parts).empty() ||
        pin.form.value_or(0) >= script().forms().size()) {
      throw Error("a pin names ink or a form that is not there");
    }
  }
  std::vector<Pin> pins = context.pins;
  for (Pin& pin : pins) pin.parts = coalesced(pin.parts);
  // The inspector shows the papers' first groups, whichever method reads.
  if (context.inspection != nullptr && stages_->classifier)
    ChainReader(*stages_, ink, context).groupStrokes(false);
  std::vector<WordReading> words = readerFor(*stages_, ink, context)->read(pins);
  if (stages_->hmm) return ranked(script(), std::move(words), context.candidates);
  if (words.empty() && context.lexicon != nullptr) {
    Context free = context;
    free.lexicon = nullptr;
    words = readerFor(*stages_, ink, free)->read(pins);
    return nearestWords(*context.lexicon,
                        words.empty() ? Symbols() : symbolsOf(script(), words.front()),
                        context.candidates);
  }
  const std::string onset = script().expectedOnset(context.previousWord);
  if (!onset.empty() && options().language == LanguageKind::Ngram) {
    for (WordReading& reading : words)
      reading.score += reading.text.starts_with(onset) ? kSandhiBonus : 0;
  }
  words = ranked(script(), std::move(words), context.candidates);
  weighFamiliarity(*stages_, context, words);
  return words;
}

std::vector<WordReading> Recognizer::recognizeSymbol(const Ink& symbol,
                                                     const Context& context) const {
  if (symbol.empty()) return {};
  const Ink ink = manageable(symbol);
  const Parts parts = wholeStrokes(allIndices(ink.size()));
  std::vector<std::pair<float, Symbol>> choices;
  float legibility = 1;
  if (stages_->hmm) {
    choices = stages_->hmm->readSymbol(ink);
  } else if (!stages_->classifier) {
    const auto view = WordView::of(*stages_, ink, context);
    const GlyphTable& table = stages_->words->glyphs;
    for (Symbol form = 0; form < static_cast<Symbol>(script().symbolCount()); ++form) {
      if (lowerCase(script(), form) != form) continue;
      const std::vector<SymbolReading> read = symbolsByColumns(*stages_, *view, ink, {form});
      if (!read.empty())
        choices.emplace_back(textScore(view->columns, table.of(form)), read.front().form);
    }
  } else {
    const Scores scores = GroupScorer(*stages_, ink, context.letterHeight, context).score(parts);
    legibility = scores.legibility();
    for (const Symbol form : scores.ranked(context.digitsOnly ? scores.logProbabilities.size()
                                                              : context.candidates + 10)) {
      choices.emplace_back(scores.logProbabilities[form], form);
    }
  }
  std::vector<WordReading> words;
  words.reserve(choices.size());
  for (const auto& [score, index] : choices) {
    const Form& form = script().form(index);
    if (context.digitsOnly && form.kind != FormKind::Digit) continue;
    // With no word around it, a shape keeps its plain meaning, and ASCII is the less likely.
    const float rarity =
        (form.text.size() == 1 ? kLoneDigitCost : 0) + (form.drawnAs != index ? 1.0F : 0);
    words.push_back({form.text,
                     score - rarity,
                     legibility,
                     false,
                     {{index, parts, std::exp(std::min(score, 0.0F))}}});
  }
  return ranked(script(), std::move(words), context.candidates);
}

std::optional<WordReading> Recognizer::align(const Ink& word, const std::string& text) const {
  const Lexicon only(script(), {text});
  std::vector<WordReading> words = recognize(word, {.lexicon = &only, .candidates = 1});
  if (words.empty() || words.front().symbols.empty()) return std::nullopt;
  return std::move(words.front());
}

bool Recognizer::readsWholeWords() const { return stages_->words.has_value(); }

std::optional<float> Recognizer::fit(const Ink& word, const Context& context) const {
  if (!stages_->words || word.empty()) return std::nullopt;
  return NetworkReader(*stages_, manageable(word), context).fit();
}

PersonalLayer Recognizer::personalise(const Profile& profile, ScoreCache* cache,
                                      const std::function<bool()>& giveUp) const {
  std::vector<std::string> words;
  for (const auto& entry : profile.words) words.push_back(entry.first);
  PersonalLayer layer{{}, Lexicon(script(), words)};
  if (stages_->words) layer.head = personalHead(*stages_->words, profile, giveUp);
  layer.identity = newIdentity();
  layer.madeFor = stages_->identity;
  if (!stages_->classifier || options().classifier != ClassifierKind::Network) return layer;
  for (const Profile::LetterSample& sample : profile.letters) {
    const std::optional<Symbol> form = script().find(sample.form);
    if (!form || sample.ink.empty() || script().form(*form).latin) continue;
    GroupScorer scorer(*stages_, sample.ink, sample.letterHeight, {.cache = cache});
    layer.hand.add(script().form(*form).drawnAs,
                   scorer.score(wholeStrokes(allIndices(sample.ink.size()))).embedding);
  }
  return layer;
}

}  // namespace olai
