#include "core/engine/recognizer.h"

#include "core/base/error.h"
#include "core/engine/word_reader.h"
#include "core/ink/geometry.h"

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
    const double least = stroke.size() > kMostPoints ? boundsOf(stroke).extent() / 300 : -1;
    for (const Point& point : stroke) {
      if (thinned.empty() || distance(thinned.back(), point) > least) thinned.push_back(point);
    }
    if (thinned.size() > 4 * kMostPoints) thinned = resample(thinned, 4 * kMostPoints);
  }
  return kept;
}

/// Sorts, keeps each text once, and scales each confidence by the text's share of the odds.
std::vector<WordReading> ranked(std::vector<WordReading> words, std::size_t count) {
  std::stable_sort(words.begin(), words.end(),
                   [](const auto& a, const auto& b) { return a.score > b.score; });
  std::vector<WordReading> distinct;
  for (WordReading& word : words) {
    const auto same = [&](const WordReading& other) { return other.text == word.text; };
    if (std::none_of(distinct.begin(), distinct.end(), same)) distinct.push_back(std::move(word));
  }
  // The scores are surer of themselves than they should be, and far rivals say nothing.
  constexpr float kTemperature = 2;
  constexpr std::size_t kRivals = 3;
  const auto oddsOf = [&](const WordReading& word) {
    return std::exp((word.score - distinct.front().score) / kTemperature);
  };
  float total = 0;
  for (std::size_t i = 0; i < std::min(distinct.size(), kRivals); ++i) total += oddsOf(distinct[i]);
  for (WordReading& word : distinct) word.confidence *= word.unfinished ? 0 : oddsOf(word) / total;
  distinct.resize(std::min(distinct.size(), count));
  return distinct;
}

Symbols symbolsOf(const Script& script, const WordReading& word) {
  Symbols symbols;
  for (const SymbolReading& symbol : word.symbols) {
    const Symbols& spelt = script.form(symbol.form).symbols;
    symbols.insert(symbols.end(), spelt.begin(), spelt.end());
  }
  return symbols;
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
  if (stages_->hmm) {
    return ranked(stages_->hmm->readWord(ink, *context.lexicon, 2 * context.candidates),
                  context.candidates);
  }
  std::vector<WordReading> words = WordReader(*stages_, ink, context).read();
  if (words.empty() && context.lexicon != nullptr) {
    Context free = context;
    free.lexicon = nullptr;
    words = WordReader(*stages_, ink, free).read();
    return nearestWords(*context.lexicon,
                        words.empty() ? Symbols() : symbolsOf(script(), words.front()),
                        context.candidates);
  }
  const std::string onset = script().expectedOnset(context.previousWord);
  if (!onset.empty() && options().language == LanguageKind::Ngram) {
    for (WordReading& reading : words)
      reading.score += reading.text.starts_with(onset) ? kSandhiBonus : 0;
  }
  return ranked(std::move(words), context.candidates);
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
  } else {
    const Scores scores = GroupScorer(*stages_, ink, context.letterHeight, context).score(parts);
    legibility = scores.legibility();
    for (const Symbol form : scores.ranked(context.digitsOnly ? scores.logProbabilities.size()
                                                              : context.candidates + 10)) {
      choices.emplace_back(scores.logProbabilities[form], form);
    }
    const auto opinion =
        stages_->experts ? stages_->experts->reconsider(ink, scores.best()) : std::nullopt;
    if (opinion) choices.emplace(choices.begin(), 0, opinion->verdict);
  }
  std::vector<WordReading> words;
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
  return ranked(std::move(words), context.candidates);
}

std::optional<WordReading> Recognizer::align(const Ink& word, const std::string& text) const {
  const Lexicon only(script(), {text});
  std::vector<WordReading> words = recognize(word, {.lexicon = &only, .candidates = 1});
  if (words.empty() || words.front().symbols.empty()) return std::nullopt;
  return std::move(words.front());
}

PersonalLayer Recognizer::personalise(const Profile& profile, ScoreCache* cache) const {
  std::vector<std::string> words;
  for (const auto& entry : profile.words) words.push_back(entry.first);
  PersonalLayer layer{{}, Lexicon(script(), words)};
  if (stages_->hmm || options().classifier != ClassifierKind::Network) return layer;
  for (const Profile::LetterSample& sample : profile.letters) {
    const std::optional<Symbol> form = script().find(sample.form);
    if (!form || sample.ink.empty()) continue;
    GroupScorer scorer(*stages_, sample.ink, sample.letterHeight, {.cache = cache});
    layer.hand.add(script().form(*form).drawnAs,
                   scorer.score(wholeStrokes(allIndices(sample.ink.size()))).embedding);
  }
  return layer;
}

}  // namespace olai
