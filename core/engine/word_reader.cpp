#include "core/engine/word_reader.h"

#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"
#include "core/segment/rules.h"

namespace olai {
namespace {

void sortByScore(std::vector<WordReading>& words) {
  std::stable_sort(words.begin(), words.end(),
                   [](const auto& a, const auto& b) { return a.score > b.score; });
}

/// Ink that is all marks, such as a lone full stop, takes its scale from the writing around it.
double unitOf(const Ink& ink, double surroundings) {
  return std::max(letterHeight(ink),
                  boundsOf(ink).height() < 0.4 * surroundings ? surroundings : 0);
}

Stroke dominantPointsOf(const Ink& group) {
  const Box box = boundsOf(group);
  return transformed({dominantPoints(preprocessSymbol(group))}, box.width(), box.height(), box.left,
                     box.top)
      .front();
}

}  // namespace

WordReader::WordReader(const Stages& stages, const Ink& ink, const Context& context)
    : stages_(stages),
      script_(*stages.options.script),
      ink_(ink),
      context_(context),
      rules_(wholeStrokes(rulesOf(ink))),
      unit_(unitOf(inkOf(ink, without(wholeStrokes(allIndices(ink.size())), rules_)),
                   context.letterHeight)),
      scorer_(stages, ink, unit_, context) {}

std::vector<WordReading> WordReader::read() {
  std::vector<Pin> pins = context_.pins;
  for (Pin& pin : pins) pin.parts = coalesced(pin.parts);
  std::vector<WordReading> words = readWith(pins);
  if (context_.inspection != nullptr) {
    if (stages_.options.segmenter == SegmenterKind::Lattice)
      groupStrokes(allIndices(ink_.size()), false);
    for (const StrokeGroup& group : inspection_.firstGroups) {
      const Stroke points = dominantPointsOf(select(ink_, group.strokes));
      inspection_.dominantPoints.insert(inspection_.dominantPoints.end(), points.begin(),
                                        points.end());
    }
    *context_.inspection = inspection_;
  }
  return stages_.experts ? consultExperts(std::move(words), pins) : words;
}

std::vector<WordReading> WordReader::readWith(const std::vector<Pin>& pins) {
  return stages_.options.segmenter == SegmenterKind::Lattice ? readLattice(pins) : readChain(pins);
}

Parts WordReader::freeParts(const std::vector<Pin>& pins) const {
  Parts parts = wholeStrokes(allIndices(ink_.size()));
  for (const Pin& pin : pins) parts = without(parts, pin.parts);
  return parts;
}

std::vector<Piece> WordReader::pinnedPieces(const std::vector<Pin>& pins) const {
  std::vector<Piece> pieces;
  for (const Pin& pin : pins) pieces.emplace_back(pieceOf(ink_, pin.parts)).fixed = true;
  return pieces;
}

std::vector<WordReading> WordReader::readLattice(const std::vector<Pin>& pins) {
  const Parts free = without(freeParts(pins), rules_);
  // Only the network can tell a wrong slice from a symbol, or a stray mark from a dot.
  const bool knowsNonSymbols = stages_.options.classifier == ClassifierKind::Network;
  const auto readPieces = [&](const Parts& whole, std::vector<Piece> pieces) {
    for (Piece& piece : piecesOf(ink_, whole, unit_)) pieces.push_back(std::move(piece));
    for (Piece& piece : pinnedPieces(pins)) pieces.push_back(std::move(piece));
    Lattice lattice = buildLattice(std::move(pieces), unit_);
    if (!knowsNonSymbols) {
      for (Lattice::Group& group : lattice.groups) group.noiseCost.reset();
    }
    return search(lattice, pins);
  };
  std::vector<WordReading> words = readPieces(free, {});

  if (!knowsNonSymbols) return words;

  // Joined letters read badly as whole strokes, so only what read badly is cut and read again.
  constexpr float kClearlyRead = 0.6F;
  constexpr std::size_t kMostPartsToCut = 40;
  Parts doubtful = free;
  if (!words.empty()) {
    for (const SymbolReading& symbol : words.front().symbols) {
      if (symbol.confidence >= kClearlyRead) doubtful = without(doubtful, symbol.parts);
    }
  }
  if (doubtful.empty() || doubtful.size() > kMostPartsToCut) return words;
  std::vector<Piece> slices = slice(ink_, doubtful, unit_);
  const bool anyCut = std::any_of(slices.begin(), slices.end(),
                                  [](const Piece& p) { return !p.parts.front().isWhole(); });
  if (!anyCut) return words;
  for (WordReading& word : readPieces(without(free, doubtful), std::move(slices)))
    words.push_back(std::move(word));
  sortByScore(words);
  return words;
}

StrokeGroups WordReader::groupStrokes(const Indices& strokes, bool feedback) {
  Indices order = strokes;
  Ink ink = select(ink_, strokes);
  if (stages_.order.retraced != 0) {
    const Indices sorted = leftToRight(ink);
    for (std::size_t i = 0; i < sorted.size(); ++i) order[i] = strokes[sorted[i]];
    ink = runningRightward(select(ink_, order));
  }
  const auto inWord = [&](Indices local) {
    for (std::size_t& stroke : local) stroke = order[stroke];
    return local;
  };
  const bool ottus = script_.paper().subscripts;
  StrokeGroups groups = ottus ? groupWithOttus(ink) : groupByOverlap(ink);
  inspection_ = {groups, {}, {}, {}};
  if (feedback) {
    const auto ask = [&](const Indices& local) {
      const Scores scores = scorer_.score(coalesced(wholeStrokes(inWord(local))));
      const Symbol best = scores.best();
      return Feedback{std::exp(scores.logProbabilities[best]), stages_.limits[best]};
    };
    groups = refineByFeedback(ink, std::move(groups), ottus, ask, inspection_.suspicions);
  }
  for (StrokeGroups* list : {&groups, &inspection_.firstGroups}) {
    for (StrokeGroup& group : *list) group.strokes = inWord(group.strokes);
  }
  for (Suspicion& suspicion : inspection_.suspicions) suspicion.strokes = inWord(suspicion.strokes);
  return groups;
}

std::vector<WordReading> WordReader::readChain(const std::vector<Pin>& pins) {
  // Far longer than any word, and each group costs the SVM milliseconds.
  constexpr std::size_t kMostGroups = 400;
  const bool feedback =
      stages_.options.segmenter == SegmenterKind::Feedback && ink_.size() <= kMostGroups;
  const Parts free = freeParts(pins);
  std::vector<Piece> pinned = pinnedPieces(pins);
  std::vector<Piece> chain;
  // The word is grouped whole, so that a pin changes no group but its own.
  for (const StrokeGroup& group : groupStrokes(allIndices(ink_.size()), feedback)) {
    const Parts all = wholeStrokes(group.strokes);
    const std::size_t first = chain.size();
    if (const Parts rest = without(all, without(all, free)); !rest.empty())
      chain.push_back(pieceOf(ink_, rest));
    std::erase_if(pinned, [&](const Piece& pin) {
      const bool here =
          std::count(group.strokes.begin(), group.strokes.end(), pin.parts.front().stroke) > 0;
      if (here) chain.push_back(pin);
      return here;
    });
    std::sort(chain.data() + first, chain.data() + chain.size(),
              [](const Piece& a, const Piece& b) { return a.box.midX() < b.box.midX(); });
  }
  if (chain.size() > kMostGroups) return {};
  return search(chainOf(chain), pins);
}

std::vector<WordReading> WordReader::search(const Lattice& lattice, const std::vector<Pin>& pins) {
  std::vector<Scores> scores = scorer_.score(lattice, pins);
  SearchSettings settings = stages_.search;
  for (std::size_t i = 0; stages_.groupSvms && i < scores.size(); ++i) {
    if (scores[i].logProbabilities.empty() || lattice.groups[i].fixed) continue;
    const Symbols forms = scores[i].ranked(settings.alternatives);
    const std::vector<float> within =
        stages_.groupSvms->withinGroups(inkOf(ink_, lattice.groups[i].parts), forms);
    const float worst = *std::min_element(within.begin(), within.end());
    for (float& value : scores[i].logProbabilities) value += settings.languageWeight * worst;
    for (std::size_t k = 0; k < forms.size(); ++k) {
      scores[i].logProbabilities[forms[k]] += settings.languageWeight * (within[k] - worst);
    }
  }
  settings.numeric = context_.digitsOnly;
  settings.allowUnfinished = context_.beingWritten;
  settings.results = std::max(settings.results, context_.candidates);
  if (context_.personal != nullptr) settings.ownWords = &context_.personal->words;
  const auto widen = [&] {
    settings.alternatives = script_.forms().size();
    settings.margin = 25;
    settings.slack = std::numeric_limits<float>::infinity();
    settings.beam = std::max<std::size_t>(settings.beam, 48);
  };
  settings.lexicon = context_.lexicon;
  if (settings.lexicon != nullptr || settings.numeric) settings.symbolBonus = 0;
  if (settings.lexicon != nullptr || settings.numeric) widen();
  std::vector<WordReading> words = searchLattice(script_, lattice, scores, settings);
  if (!words.empty() || settings.lexicon != nullptr) return words;
  // Nothing well-formed was among the likeliest symbols; then the language or the pins are in the
  // way.
  widen();
  const NoLanguage anyLanguage;
  for (int attempt = 0; attempt < 3 && words.empty(); ++attempt) {
    if (attempt == 1) settings.language = &anyLanguage;
    settings.allowIllFormed = attempt == 2;
    words = searchLattice(script_, lattice, scores, settings);
  }
  return words;
}

std::vector<WordReading> WordReader::consultExperts(std::vector<WordReading> words,
                                                    std::vector<Pin> pins) {
  // A verdict is pinned and the word read again, so what follows it is read in its light.
  for (std::size_t i = 0; !words.empty() && i < words.front().symbols.size(); ++i) {
    const SymbolReading symbol = words.front().symbols[i];
    if (without(symbol.parts, freeParts(pins)) == symbol.parts) continue;
    const std::optional<ExpertOpinion> opinion =
        stages_.experts->reconsider(inkOf(ink_, symbol.parts), symbol.form);
    if (!opinion) continue;
    if (context_.inspection != nullptr) context_.inspection->opinions.push_back(*opinion);
    if (opinion->verdict == symbol.form) continue;
    pins.push_back({symbol.parts, opinion->verdict});
    std::vector<WordReading> revised = readWith(pins);
    if (revised.empty() || (revised.front().unfinished && !words.front().unfinished)) {
      pins.pop_back();
    } else {
      words = std::move(revised);
    }
  }
  return words;
}

}  // namespace olai
