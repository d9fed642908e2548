#include "core/engine/group_search.h"

#include "core/decode/beam_search.h"
#include "core/ink/geometry.h"
#include "core/segment/rules.h"

namespace olai {
namespace {

constexpr std::size_t kRescoringAlternatives = 40;
/// In nats.
constexpr float kRescoringReach = 13;

/// Ink that is all marks, such as a lone full stop, takes its scale from the writing around it.
double unitOf(const Ink& ink, double surroundings) {
  return std::max(letterHeight(ink),
                  boundsOf(ink).height() < 0.4 * surroundings ? surroundings : 0);
}

}  // namespace

GroupSearch::GroupSearch(const ShapeModels& shapes, const Ink& ink, const Context& context)
    : shapes_(shapes),
      ink_(ink),
      context_(context),
      rules_(wholeStrokes(rulesOf(ink))),
      unit_(unitOf(inkOf(ink, without(wholeStrokes(allIndices(ink.size())), rules_)),
                   context.letterHeight)),
      scorer_(shapes, ink, unit_, context) {}

std::vector<WordReading> GroupSearch::search(const Lattice& lattice, const std::vector<Pin>& pins,
                                             const Context& context) {
  const Script& script = *shapes_.options.script;
  std::vector<Scores> scores = scorer_.score(lattice, pins);
  SearchSettings settings = settingsIn(context, shapes_.search);
  for (std::size_t i = 0; shapes_.groupSvms && i < scores.size(); ++i) {
    if (scores[i].logProbabilities.empty() || lattice.groups[i].fixed) continue;
    const Symbols forms = scores[i].ranked(settings.alternatives);
    const std::vector<float> within =
        shapes_.groupSvms->withinGroups(inkOf(ink_, lattice.groups[i].parts), forms);
    const float worst = *std::min_element(within.begin(), within.end());
    for (float& value : scores[i].logProbabilities) value += settings.languageWeight * worst;
    for (std::size_t k = 0; k < forms.size(); ++k) {
      scores[i].logProbabilities[forms[k]] += settings.languageWeight * (within[k] - worst);
    }
  }
  const auto widen = [&] {
    settings.alternatives = script.forms().size();
    settings.margin = 25;
    settings.slack = std::numeric_limits<float>::infinity();
    settings.beam = std::max<std::size_t>(settings.beam, 48);
  };
  if (settings.lexicon != context_.lexicon) {
    // Another reader's words are being rescored, and one that fits badly needs no exact score.
    settings.alternatives = kRescoringAlternatives;
    settings.margin = kRescoringReach;
    settings.slack = std::numeric_limits<float>::infinity();
  } else if (settings.lexicon != nullptr || settings.numeric) {
    widen();
  }
  std::vector<WordReading> words = searchLattice(script, lattice, scores, settings);
  if (!words.empty() || settings.lexicon != nullptr) return words;
  // Nothing well-formed was among the likeliest symbols; then the language or the pins are in the
  // way.
  widen();
  const NoLanguage anyLanguage;
  for (int attempt = 0; attempt < 3 && words.empty(); ++attempt) {
    if (attempt == 1) settings.language = &anyLanguage;
    settings.allowIllFormed = attempt == 2;
    words = searchLattice(script, lattice, scores, settings);
  }
  return words;
}

Parts freeParts(const Ink& ink, const std::vector<Pin>& pins) {
  Parts parts = wholeStrokes(allIndices(ink.size()));
  for (const Pin& pin : pins) parts = without(parts, pin.parts);
  return parts;
}

std::vector<Piece> pinnedPieces(const Ink& ink, const std::vector<Pin>& pins) {
  std::vector<Piece> pieces;
  for (const Pin& pin : pins) pieces.emplace_back(pieceOf(ink, pin.parts)).fixed = true;
  return pieces;
}

}  // namespace olai
