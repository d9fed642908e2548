#include "core/engine/papers/chain_reader.h"

#include <algorithm>
#include <cmath>

#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"

namespace olai {
namespace {

Stroke dominantPointsOf(const Ink& group) {
  const Box box = boundsOf(group);
  return transformed({dominantPoints(preprocessSymbol(group))}, box.width(), box.height(), box.left,
                     box.top)
      .front();
}

}  // namespace

StrokeGroups ChainReader::groupStrokes(bool feedback) {
  Indices order = allIndices(ink_.size());
  Ink ink = ink_;
  const bool ottus = shapes_.options.script->paper().subscripts;
  if (shapes_.order.retraced != 0) {
    // The rules for ottus need the base first, and an ottu often lies to the left of its middle.
    if (!ottus) order = leftToRight(ink_);
    ink = runningRightward(select(ink_, order));
  }
  const auto inWord = [&](Indices local) {
    for (std::size_t& stroke : local) stroke = order[stroke];
    return local;
  };

  StrokeGroups groups = ottus ? groupWithOttus(ink) : groupByOverlap(ink);
  Inspection inspection{groups, {}, {}, {}};
  if (feedback) {
    const auto ask = [&](const Indices& local) {
      const Scores scores = groups_.score(coalesced(wholeStrokes(inWord(local))));
      const Symbol best = scores.best();
      return Feedback{std::exp(scores.logProbabilities[best]), shapes_.limits[best]};
    };
    groups = refineByFeedback(ink, std::move(groups), ottus, ask, inspection.suspicions);
  }
  for (StrokeGroups* list : {&groups, &inspection.firstGroups}) {
    for (StrokeGroup& group : *list) {
      group.strokes = inWord(group.strokes);
      group.marks = inWord(group.marks);
    }
  }
  for (Suspicion& suspicion : inspection.suspicions) suspicion.strokes = inWord(suspicion.strokes);
  if (context_.inspection != nullptr) {
    for (const StrokeGroup& group : inspection.firstGroups) {
      const Stroke points = dominantPointsOf(select(ink_, group.strokes));
      inspection.dominantPoints.insert(inspection.dominantPoints.end(), points.begin(),
                                       points.end());
    }
    *context_.inspection = std::move(inspection);
  }
  return groups;
}

std::vector<WordReading> ChainReader::read(const std::vector<Pin>& pins) {
  // Far longer than any word, and each group costs the SVM milliseconds.
  constexpr std::size_t kMostGroups = 400;
  const bool feedback =
      shapes_.options.segmenter == SegmenterKind::Feedback && ink_.size() <= kMostGroups;
  const Parts free = freeParts(ink_, pins);
  std::vector<Piece> pinned = pinnedPieces(ink_, pins);
  std::vector<Piece> chain;
  // The word is grouped whole, so that a pin changes no group but its own.
  const StrokeGroups groups = groupStrokes(feedback);
  for (const StrokeGroup& group : groups) {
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
  Lattice lattice = chainOf(chain);
  for (Lattice::Group& link : lattice.groups) {
    const auto group = std::ranges::find(groups, link.parts, [](const StrokeGroup& each) {
      return coalesced(wholeStrokes(each.strokes));
    });
    if (group != groups.end())
      std::tie(link.marks, link.dot, link.padam) = std::tie(group->marks, group->dot, group->padam);
  }
  return groups_.search(lattice, pins);
}

}  // namespace olai
