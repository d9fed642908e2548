#include "core/engine/group_scorer.h"

#include <bit>

#include "core/base/hash.h"
#include "core/base/tune.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

std::uint64_t mixNumber(std::uint64_t hash, double value) { return mixHash(hash, std::bit_cast<std::uint64_t>(value)); }

/// A classifier's worst score is about the same for any ink, so half a word taken for one bad
/// symbol would be a bargain. What is illegible pays by its amount.
void chargeForIllegibleInk(Scores& scores, double letters) {
  const auto charge = static_cast<float>(T("il", 2.0) * letters * std::pow(1 - scores.legibility(), T("ip", 4)));
  for (float& value : scores.logProbabilities) {
    if (value > kImpossible) value = std::max(value - charge, kImpossible + 1);
  }
}

}  // namespace

GroupScorer::GroupScorer(const Stages& stages, const Ink& ink, double letterHeight, const Context& context)
    : stages_(stages),
      ink_(ink),
      personal_(context.personal),
      minExtent_(T("me", 0.55) * letterHeight),
      cache_(context.cache != nullptr ? *context.cache : ownCache_) {
  for (const Stroke& stroke : ink) {
    std::uint64_t hash = 0;
    for (const Point& point : stroke) hash = mixNumber(mixNumber(hash, point.x), point.y);
    strokeHashes_.push_back(hash);
    strokeBoxes_.push_back(boundsOf(stroke));
  }
}

std::uint64_t GroupScorer::keyOf(const Parts& group) const {
  std::uint64_t key = stages_.identity;
  Box wholeStrokes;
  for (const StrokePart& part : group) {
    key = mixNumber(mixNumber(mixHash(key, strokeHashes_[part.stroke]), part.from), part.to);
    if (part.isWhole()) wholeStrokes.add(strokeBoxes_[part.stroke]);
  }
  // The letter height changes with every stroke, but only a small group's picture depends on it.
  return wholeStrokes.extent() >= minExtent_ ? key : mixNumber(key, minExtent_);
}

std::vector<Scores> GroupScorer::score(const std::vector<Parts>& groups) {
  std::vector<Scores> results(groups.size());
  Indices missing;
  std::vector<Ink> inks;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (const Scores* known = cache_.find(keyOf(groups[i]))) {
      results[i] = *known;
    } else {
      missing.push_back(i);
      inks.push_back(inkOf(ink_, groups[i]));
    }
  }
  std::vector<Scores> fresh = stages_.classifier->classify(inks, minExtent_);
  for (std::size_t i = 0; i < missing.size(); ++i) {
    results[missing[i]] = fresh[i];
    cache_.store(keyOf(groups[missing[i]]), std::move(fresh[i]));
  }
  for (Scores& scores : results) {
    if (personal_ != nullptr) personal_->hand.adjust(scores);
    addLookalikes(*stages_.options.script, scores);
  }
  return results;
}

Scores GroupScorer::ofPin(const Pin& pin) {
  Scores scores = score(pin.parts);
  if (pin.form) {
    // The others keep their order, for the list of alternatives, but are out of the search's reach.
    for (float& value : scores.logProbabilities) value = std::max(value / 4 + kImpossible * 0.8F, kImpossible);
    scores.logProbabilities[*pin.form] = 0;
  }
  return scores;
}

std::vector<Scores> GroupScorer::score(const Lattice& lattice, const std::vector<Pin>& pins) {
  // Costs only grow along a path, so a node that costs much more than one further on is a dead end.
  const float kDeadEnd = T("de", 5.5);
  const bool singlePath = stages_.options.segmenter != SegmenterKind::Lattice;
  std::vector<Scores> scores(lattice.groups.size());
  std::vector<float> costs(lattice.nodes.size(), std::numeric_limits<float>::infinity());
  costs[0] = 0;
  std::size_t furthest = 0;
  const auto isPromising = [&](std::size_t node, float cost) {
    float* end = costs.data() + std::max(furthest, node) + 1;
    return singlePath || cost <= *std::min_element(costs.data() + node, end) + kDeadEnd;
  };
  for (std::size_t node = 0; node < lattice.nodes.size(); ++node) {
    if (!isPromising(node, costs[node]) || std::isinf(costs[node])) continue;
    std::vector<const Lattice::Edge*> edges;
    for (const Lattice::Edge& edge : lattice.nodes[node]) {
      if (isPromising(edge.to, costs[node] + edge.cost)) edges.push_back(&edge);
    }
    // In a few small batches, nearest first: once a group fits well, ever wider ones are hopeless.
    const std::size_t kBatch = T("eb", 3);
    float bestSoFar = std::numeric_limits<float>::infinity();
    std::stable_sort(edges.begin(), edges.end(), [](auto a, auto b) { return a->cost < b->cost; });
    for (std::size_t first = 0; first < edges.size(); first += kBatch) {
      if (edges[first]->cost > bestSoFar + T("em", 3.5)) break;
      const auto batch = std::span(edges).subspan(first, std::min(kBatch, edges.size() - first));
      Indices unread;
      std::vector<Parts> groups;
      for (const Lattice::Edge* edge : batch) {
        const Lattice::Group& group = lattice.groups[edge->group];
        if (!scores[edge->group].logProbabilities.empty()) continue;
        const auto pin = std::find_if(pins.begin(), pins.end(), [&](const Pin& p) { return group.fixed && p.parts == group.parts; });
        if (pin != pins.end()) {
          scores[edge->group] = ofPin(*pin);
        } else {
          unread.push_back(edge->group);
          groups.push_back(group.parts);
        }
      }
      std::vector<Scores> fresh = score(groups);
      for (std::size_t i = 0; i < unread.size(); ++i) {
        if (!singlePath) chargeForIllegibleInk(fresh[i], lattice.groups[unread[i]].letters);
        scores[unread[i]] = std::move(fresh[i]);
      }
      for (const Lattice::Edge* edge : batch) {
        const Scores& read = scores[edge->group];
        const Symbol best = read.best();
        // Dots and dashes are cheap to see and seldom meant; unpriced, they would hide true paths.
        const float rarity = stages_.options.script->form(best).kind == FormKind::Punctuation ? 3 : 0;
        const float cost = edge->cost + std::min(rarity - read.logProbabilities[best],
                                                 lattice.groups[edge->group].noiseCost.value_or(-kImpossible));
        bestSoFar = std::min(bestSoFar, cost);
        costs[edge->to] = std::min(costs[edge->to], costs[node] + cost);
        furthest = std::max(furthest, edge->to);
      }
    }
  }
  return scores;
}

}  // namespace olai
