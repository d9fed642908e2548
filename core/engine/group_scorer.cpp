#include "core/engine/group_scorer.h"

#include <bit>

#include "core/engine/papers/flagged_marks.h"
#include "core/ink/geometry.h"
#include "core/ink/ink_hash.h"

namespace olai {
namespace {

/// In letter heights. Anything smaller is shown to the classifier as small.
constexpr double kLeastEnlarged = 0.55;

/// A classifier's worst score is about the same for any ink, so half a word taken for one bad
/// symbol would be a bargain. What is illegible pays by its amount.
void chargeForIllegibleInk(Scores& scores, double letters) {
  constexpr double kNatsPerLetter = 3.5;
  const auto charge =
      static_cast<float>(kNatsPerLetter * letters * std::pow(1 - scores.legibility(), 2));
  for (float& value : scores.logProbabilities) {
    if (value > kImpossible) value = std::max(value - charge, kImpossible + 1);
  }
}

}  // namespace

GroupScorer::GroupScorer(const ShapeModels& shapes, const Ink& ink, double letterHeight,
                         const Context& context)
    : shapes_(shapes),
      ink_(ink),
      personal_(context.personal),
      minExtent_(kLeastEnlarged * letterHeight),
      cache_(context.cache != nullptr ? *context.cache : ownCache_) {
  for (const Stroke& stroke : ink) {
    strokeHashes_.push_back(hashOf(stroke));
    strokeBoxes_.push_back(boundsOf(stroke));
  }
}

std::uint64_t GroupScorer::keyOf(const Parts& group) const {
  std::uint64_t key = shapes_.identity;
  Box wholeStrokes;
  for (const StrokePart& part : group) {
    key = mixNumber(mixNumber(mixHash(key, strokeHashes_[part.stroke]), part.from), part.to);
    if (part.isWhole()) wholeStrokes.add(strokeBoxes_[part.stroke]);
  }
  // The letter height changes with every stroke, but only a small group's picture depends on it.
  return wholeStrokes.extent() >= minExtent_ ? key : mixNumber(key, minExtent_);
}

Scores GroupScorer::classify(const Parts& group) const {
  const Ink ink = inkOf(ink_, group);
  Scores scores = shapes_.classifier->classify(ink, minExtent_);
  if (shapes_.experts) shapes_.experts->weighIn(ink, scores);
  return scores;
}

Scores GroupScorer::scoreByFlags(const Lattice::Group& group) {
  const Parts plain = without(group.parts, wholeStrokes(group.marks));
  if (plain.empty() || plain == group.parts) return score(group.parts);
  std::optional<Scores> restored =
      withMarksRestored(*shapes_.options.script, score(plain), group.dot, group.padam);
  return restored ? std::move(*restored) : score(group.parts);
}

Scores GroupScorer::score(const Parts& group) {
  const std::uint64_t key = keyOf(group);
  const Scores* known = cache_.find(key);
  Scores scores = known != nullptr ? *known : classify(group);
  if (known == nullptr) cache_.store(key, scores);
  if (personal_ != nullptr) personal_->hand.adjust(scores);
  addLookalikes(*shapes_.options.script, scores);
  return scores;
}

Scores GroupScorer::scoreInWord(const Lattice::Group& group, const std::vector<Pin>& pins) {
  Scores scores = group.marks.empty() ? score(group.parts) : scoreByFlags(group);
  const auto pin = std::find_if(pins.begin(), pins.end(),
                                [&](const Pin& each) { return each.parts == group.parts; });
  if (pin == pins.end()) {
    chargeForIllegibleInk(scores, group.letters);
  } else if (pin->form) {
    // The others keep their order, for the list of alternatives, but are out of the search's reach.
    for (float& value : scores.logProbabilities)
      value = std::max(value / 4 + kImpossible * 0.8F, kImpossible);
    scores.logProbabilities[*pin->form] = 0;
  }
  return scores;
}

std::vector<Scores> GroupScorer::score(const Lattice& lattice, const std::vector<Pin>& pins) {
  // Costs only grow along a path, so a node that costs much more than one further on is a dead end.
  constexpr float kDeadEnd = 5;
  // Once a group fits well, those that look this much worse beforehand are not worth the
  // classifier.
  constexpr float kPatience = 4;
  constexpr float kPoorFit = 4;
  // Beyond so many groups, each node gets only its likeliest edge, which bounds the time.
  constexpr std::size_t kMostGroups = 200;
  std::size_t scored = 0;
  constexpr float kUnreached = std::numeric_limits<float>::infinity();
  std::vector<Scores> scores(lattice.groups.size());
  std::vector<float> costs(lattice.nodes.size(), kUnreached);
  costs[0] = 0;
  std::size_t furthest = 0;
  const auto isPromising = [&](std::size_t node, float cost) {
    return cost <=
           *std::min_element(costs.data() + node, costs.data() + std::max(furthest, node) + 1) +
               kDeadEnd;
  };
  const auto effortOf = [&](const Lattice::Edge& edge) {
    return edge.cost + lattice.groups[edge.group].bulk;
  };
  for (std::size_t node = 0; node < lattice.nodes.size(); ++node) {
    if (costs[node] == kUnreached || !isPromising(node, costs[node])) continue;
    std::vector<Lattice::Edge> edges = lattice.nodes[node];
    std::stable_sort(edges.begin(), edges.end(),
                     [&](const auto& a, const auto& b) { return effortOf(a) < effortOf(b); });
    float bestStep = kUnreached;
    for (const Lattice::Edge& edge : edges) {
      if (bestStep < kUnreached &&
          (scored > kMostGroups || effortOf(edge) > std::min(bestStep, kPoorFit) + kPatience))
        break;
      if (!isPromising(edge.to, costs[node] + edge.cost + lattice.groups[edge.group].bulk / 2))
        continue;
      const Lattice::Group& group = lattice.groups[edge.group];
      Scores& read = scores[edge.group];
      if (read.logProbabilities.empty()) {
        read = scoreInWord(group, pins);
        ++scored;
      }
      const Symbol best = read.best();
      // Dots and dashes are cheap to see and seldom meant; unpriced, they would hide true paths.
      const Form& form = shapes_.options.script->form(best);
      const float rarity = form.kind == FormKind::Punctuation ? 3
                           : form.kind == FormKind::Digit     ? 1
                                                              : 0;
      const float step = edge.cost + std::min(rarity - read.logProbabilities[best],
                                              group.noiseCost.value_or(-kImpossible));
      bestStep = std::min(bestStep, step);
      costs[edge.to] = std::min(costs[edge.to], costs[node] + step);
      furthest = std::max(furthest, edge.to);
    }
  }
  return scores;
}

}  // namespace olai
