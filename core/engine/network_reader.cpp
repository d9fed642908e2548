#include "core/engine/network_reader.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "core/engine/wide_search.h"
#include "core/ink/geometry.h"
#include "core/script/latin.h"

namespace olai {
namespace {

/// Scores and margins are in nats.
/// The lattice is asked unless the network's best leads by this much.
constexpr float kClearLead = 4;
/// Samples of the user's own letters count only in the lattice, so it is asked more often.
constexpr float kClearLeadWithOwnLetters = 14;
/// The lattice's say against the network's, and the most that it may hold against a reading.
constexpr float kShapeWeight = 2;
constexpr float kMostShapeCost = 12;
/// For a Latin reading, which the lattice cannot spell. That it finds digits says little against
/// one, since it must take a B for an 8.
constexpr float kLatinAgainstLetters = 6;
constexpr float kLatinAgainstDigits = 1;
/// Without a language model, for the lattice's best word if it is sure of it.
constexpr float kClearShapeBonus = 10;
/// It rescores only the readings that are this close to the best.
constexpr float kRescoringMargin = 8;
/// What the language gains in weight, as a share of the lattice's say.
constexpr float kShapeLanguageShare = 0.8F;
/// Its say halves when its best word costs this much for each symbol, as joined letters do.
constexpr float kPoorShape = 1;
/// Its groups are shown if no symbol in them is less likely than this.
constexpr float kLeastShownShape = 0.02F;
/// Confidence falls once a reading fits the ink this much worse for each glyph.
constexpr float kFairFitPerGlyph = 0.25F;
constexpr float kFitSoftness = 2;
constexpr float kNoFit = -60;
constexpr std::size_t kRescored = 8;
/// Ink in more pieces is no word that the lattice would read better.
constexpr std::size_t kMostStrokesForLattice = 64;
constexpr std::size_t kFormsForAPin = 3;
/// The wide search adds this many readings for each candidate asked for, and none comes closer than
/// this to the best, which has had a second opinion.
constexpr std::size_t kWideReadingsPerCandidate = 4;
constexpr float kLeastLeadOverWide = 6;

/// The symbols with `pinned` in the place of those whose ink it mostly holds.
std::vector<SymbolReading> withPinned(const Ink& ink, const std::vector<SymbolReading>& symbols,
                                      const SymbolReading& pinned) {
  std::vector<SymbolReading> kept;
  std::optional<std::size_t> place;
  const double middle = boundsOf(inkOf(ink, pinned.parts)).midX();
  std::size_t toItsLeft = 0;
  for (SymbolReading symbol : symbols) {
    const Parts rest = without(symbol.parts, pinned.parts);
    const Ink left = inkOf(ink, rest);
    if (rest != symbol.parts && lengthOf(left) <= 0.5 * lengthOf(inkOf(ink, symbol.parts))) {
      if (!place) place = kept.size();
      continue;
    }
    symbol.parts = rest;
    kept.push_back(std::move(symbol));
    if (!left.empty() && boundsOf(left).midX() < middle) toItsLeft = kept.size();
  }
  kept.insert(kept.begin() + static_cast<std::ptrdiff_t>(place.value_or(toItsLeft)), pinned);
  return kept;
}

}  // namespace

NetworkReader::NetworkReader(const WordEngine& engine, const Ink& ink, const Context& context)
    : engine_(engine),
      script_(*engine.options().script),
      ink_(ink),
      context_(context),
      settings_(engine.searchIn(context)),
      scorer_(script_, settings_),
      view_(WordView::of(engine, ink, context)),
      symbols_(engine, *view_, ink) {}

LatticeReader& NetworkReader::lattice() {
  return lattice_ ? *lattice_ : lattice_.emplace(*engine_.shapes(), ink_, context_);
}

std::optional<NetworkReader::Candidate> NetworkReader::candidateFor(Symbols symbols) const {
  for (Symbol& symbol : symbols) symbol = lowerCase(script_, symbol);
  const std::optional<TextState> text = scorer_.score(symbols);
  const Glyphs glyphs = plainGlyphs(engine_.glyphs(), symbols);
  if (!text || glyphs.empty()) return std::nullopt;
  return Candidate{{std::move(symbols), textScore(view_->columns, glyphs), *text}};
}

std::vector<NetworkReader::Candidate> NetworkReader::searchNetwork() const {
  std::vector<Candidate> candidates;
  for (GlyphReading& reading : searchColumns(view_->columns, engine_.glyphs(), settings_))
    candidates.push_back({std::move(reading)});
  return candidates;
}

void NetworkReader::addWideReadings(std::vector<Candidate>& candidates) const {
  const Beginning beginning(script_, "", context_.begins);
  const std::vector<GlyphReading> readings = searchWidely(
      view_->columns, engine_.glyphs(), settings_, context_.begins.empty() ? nullptr : &beginning);
  const float most = candidates.empty() ? std::numeric_limits<float>::infinity()
                                        : candidates.front().score() - kLeastLeadOverWide;
  // The script's own have their number even behind many Latin ones.
  std::array<std::size_t, 2> added{};
  for (const GlyphReading& reading : readings) {
    if (std::ranges::any_of(candidates,
                            [&](const Candidate& known) {
                              return known.reading.text.textHash == reading.text.textHash;
                            }) ||
        added.at(hasLatin(script_, reading.symbols))++ >=
            kWideReadingsPerCandidate * context_.candidates)
      continue;
    candidates.push_back({reading, {}, std::min(most - reading.score(), 0.0F)});
  }
}

bool NetworkReader::goesByShapeAlone() const {
  return engine_.options().language == LanguageKind::None && settings_.lexicon == nullptr &&
         !settings_.numeric;
}

bool NetworkReader::isInDoubt(const std::vector<Candidate>& candidates) const {
  if (candidates.empty() || goesByShapeAlone()) return true;
  const Candidate& best = candidates.front();
  const Symbols letters = withoutPunctuation(script_, best.reading.symbols);
  const bool ownLetters = context_.personal != nullptr && !context_.personal->hand.empty();
  const float lead = ownLetters ? kClearLeadWithOwnLetters : kClearLead;
  // The lattice knows no Latin letters.
  const auto rival = std::ranges::find_if(candidates, [&](const Candidate& other) {
    return !hasLatin(script_, other.reading.symbols) &&
           withoutPunctuation(script_, other.reading.symbols) != letters;
  });
  return rival != candidates.end() && rival->score() > best.score() - lead;
}

std::vector<Alternative> NetworkReader::formsFor(const Pin& pin) {
  std::vector<Alternative> forms;
  if (engine_.shapes() != nullptr && !(pin.form && script_.form(*pin.form).latin)) {
    const Scores scores = lattice().score(pin.parts);
    for (const Symbol form : scores.ranked(2 * kFormsForAPin))
      forms.push_back({form, std::exp(scores.logProbabilities[form])});
    return forms;
  }
  const Ink ink = inkOf(ink_, pin.parts);
  const Context alone{.letterHeight = letterHeight(ink_)};
  NetworkReader reader(engine_, ink, alone);
  for (const Candidate& candidate : reader.searchNetwork()) {
    const std::vector<SymbolReading> symbols = reader.readingOf(candidate).symbols;
    if (symbols.size() == 1) return symbols.front().alternatives;
  }
  return forms;
}

std::vector<NetworkReader::Candidate> NetworkReader::aroundPins(
    const std::vector<Candidate>& candidates, const std::vector<Pin>& pins) {
  std::vector<Candidate> fitted(candidates.data(),
                                candidates.data() + std::min(candidates.size(), kRescored));
  for (Candidate& candidate : fitted) candidate.symbols = readingOf(candidate).symbols;
  for (const Pin& pin : pins) {
    const std::vector<Alternative> forms = formsFor(pin);
    std::vector<Alternative> choices(forms.data(),
                                     forms.data() + std::min(forms.size(), kFormsForAPin));
    if (pin.form) choices = {{*pin.form, 1}};
    std::vector<Candidate> next;
    for (const Candidate& candidate : fitted) {
      for (const Alternative& choice : choices) {
        const WordReading word{
            .text = {},
            .symbols = withPinned(ink_, candidate.symbols,
                                  {choice.form, pin.parts, choice.probability, forms})};
        // Until the last pin is in, the word may well be ill-formed.
        std::optional<Candidate> scored = candidateFor(symbolsOf(script_, word));
        if (!scored && &pin == &pins.back()) continue;
        next.push_back({scored ? scored->reading : GlyphReading{{}, 2 * kNoFit}, word.symbols});
      }
    }
    std::ranges::stable_sort(next, std::greater(), &Candidate::score);
    next.resize(std::min(next.size(), kRescored * kFormsForAPin));
    fitted = std::move(next);
  }
  return fitted;
}

void NetworkReader::consultLattice(std::vector<Candidate>& candidates,
                                   const std::vector<Pin>& pins) {
  candidates.resize(std::min(candidates.size(), kRescored));
  const auto textOf = [&](const Candidate& candidate) {
    return script_.toText(candidate.reading.symbols);
  };
  std::vector<std::string> texts;
  for (const Candidate& candidate : candidates) texts.push_back(textOf(candidate));
  // Cutting joined letters would double the time, and the network reads those better.
  const std::vector<WordReading> words = candidates.empty() || goesByShapeAlone()
                                             ? lattice().read(pins)
                                             : lattice().readWholeStrokes(pins);
  for (const WordReading& word : std::span(words).first(std::min(words.size(), kRescored))) {
    std::optional<Candidate> candidate = candidateFor(symbolsOf(script_, word));
    if (!candidate || std::ranges::count(texts, textOf(*candidate)) > 0) continue;
    if (!pins.empty()) candidate->symbols = word.symbols;
    texts.push_back(textOf(candidates.emplace_back(std::move(*candidate))));
  }
  if (candidates.empty()) return;
  const float least =
      std::ranges::max(candidates, {}, &Candidate::score).score() - kRescoringMargin;
  std::vector<std::string> contenders;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    if (!pins.empty() || context_.personal != nullptr || goesByShapeAlone() ||
        candidates[i].score() > least)
      contenders.push_back(texts[i]);
  }
  const std::vector<WordReading> shapes = lattice().rescore(contenders, pins);
  if (shapes.empty()) return;
  const float poorness =
      shapes.front().score / (kPoorShape * static_cast<float>(shapes.front().symbols.size()));
  const float weight = kShapeWeight / (1 + poorness * poorness);
  const float bestInk = candidates.front().reading.inkScore;
  const float bestText = candidates.front().reading.text.score;
  const auto isLetter = [&](const SymbolReading& symbol) {
    return script_.form(symbol.form).isAlphabetic();
  };
  const float latinCost = std::ranges::any_of(shapes.front().symbols, isLetter)
                              ? kLatinAgainstLetters
                              : kLatinAgainstDigits;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const auto shape = std::ranges::find(shapes, texts[i], &WordReading::text);
    const float unspelt =
        hasLatin(script_, candidates[i].reading.symbols) ? latinCost : kMostShapeCost;
    candidates[i].shapeScore =
        -weight * (shape == shapes.end()
                       ? unspelt
                       : std::min<float>(shapes.front().score - shape->score, kMostShapeCost));
    // A second look at the ink must not drown the language.
    candidates[i].shapeScore +=
        weight * kShapeLanguageShare * (candidates[i].reading.text.score - bestText);
    // The network learnt from words, so it doubts a rare letter however clearly it is written.
    if (goesByShapeAlone() && shape != shapes.end()) {
      const float networksDoubt = std::max(bestInk - candidates[i].reading.inkScore, 0.0F);
      candidates[i].shapeScore += weight / kShapeWeight * networksDoubt;
      if (!words.empty() && texts[i] == words.front().text)
        candidates[i].shapeScore += kClearShapeBonus * words.front().confidence;
    }
    const auto isClear = [](const SymbolReading& symbol) {
      return symbol.confidence >= kLeastShownShape;
    };
    if (shape != shapes.end() && std::ranges::all_of(shape->symbols, isClear))
      candidates[i].symbols = shape->symbols;
  }
}

WordReading NetworkReader::readingOf(const Candidate& candidate) {
  const GlyphReading& read = candidate.reading;
  WordReading word{{}, candidate.score(), 1, scorer_.isUnfinished(read.text), candidate.symbols};
  if (word.symbols.empty()) word.symbols = symbols_.of(read.symbols);
  if (context_.pins.empty()) partLigatures(script_, ink_, word.symbols);
  word.text =
      scorer_.textOf(read.text, word.symbols.empty() ? read.symbols : symbolsOf(script_, word));
  return word;
}

std::vector<WordReading> NetworkReader::read(const std::vector<Pin>& pins) {
  if (!context_.begins.empty()) {
    std::vector<Candidate> begun;
    addWideReadings(begun);
    return readingsOf(begun, false);
  }
  std::vector<Candidate> candidates = searchNetwork();
  if (!pins.empty()) candidates = aroundPins(candidates, pins);
  const bool hasLattice =
      engine_.shapes() != nullptr && (!pins.empty() || ink_.size() <= kMostStrokesForLattice);
  const bool wantsLattice = hasLattice && (!pins.empty() || isInDoubt(candidates));
  const bool isHasty =
      wantsLattice && context_.hasty && !context_.careful && pins.empty() && !goesByShapeAlone();
  if (wantsLattice && !isHasty) consultLattice(candidates, pins);
  if (candidates.empty() && hasLattice) return lattice().read(pins);
  if (candidates.empty()) return {};
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
  std::erase_if(candidates,
                [seen = std::vector<std::uint64_t>()](const Candidate& candidate) mutable {
                  seen.push_back(candidate.reading.text.textHash);
                  return std::ranges::count(seen, seen.back()) > 1;
                });
  candidates.resize(std::min(candidates.size(), kRescored));
  if (context_.candidates > kUsualCandidates && pins.empty()) addWideReadings(candidates);
  return readingsOf(candidates, isHasty);
}

std::vector<WordReading> NetworkReader::readingsOf(const std::vector<Candidate>& candidates,
                                                   bool isHasty) {
  const Script* foreign = foreignScriptIn(*view_, engine_);
  std::vector<WordReading> words;
  for (const Candidate& candidate : candidates) {
    // Doubt about a dot or a comma is no doubt about the word.
    const Symbols letters = withoutPunctuation(script_, candidate.reading.symbols);
    float odds = 1e-30F;
    for (const Candidate& other : candidates)
      odds += withoutPunctuation(script_, other.reading.symbols) == letters
                  ? std::exp(other.reading.inkScore)
                  : 0;
    const auto glyphs = static_cast<float>(engine_.glyphs().of(candidate.reading.symbols).size());
    WordReading& word = words.emplace_back(readingOf(candidate));
    if (context_.pins.empty())
      word.confidence =
          std::min(1.0F, std::exp((std::log(odds) / glyphs + kFairFitPerGlyph) / kFitSoftness));
    word.likelierScript = foreign;
    word.isHasty = isHasty;
  }
  return words;
}

}  // namespace olai
