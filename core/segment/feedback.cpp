#include "core/segment/feedback.h"

#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"

namespace olai {
namespace {

/// A group with fewer dominant points may be a part of a symbol.
constexpr std::size_t kWholeSymbolPoints = 16;
/// No symbol has more strokes; past this, splitting one stroke at a time would take for ever.
constexpr std::size_t kMostStrokesToSplit = 40;

/// Kannada has many letters that are two other symbols stacked, so the paper's mean of two
/// probabilities would part them all. There the two count as their product, less this price for
/// one more symbol, and a group is split only if it is less likely than this.
constexpr double kExtraSymbolOdds = 0.3;
constexpr double kLeastWholeGroup = 0.1;

using Cue = Suspicion::Cue;
using Verdict = Suspicion::Verdict;

class Refiner {
 public:
  Refiner(const Ink& ink, StrokeGroups groups, bool ottus, const AskClassifier& ask,
          std::vector<Suspicion>& log)
      : ink_(ink), groups_(std::move(groups)), ottus_(ottus), ask_(ask), log_(log) {}

  StrokeGroups run() && {
    const double baseMiddle = meanMiddleOfBases();
    for (std::size_t k = 0; k < groups_.size();) {
      if (!trySplit(k)) ++k;
    }
    for (std::size_t k = 0; k < groups_.size() && groups_.size() > 1;) {
      if (!tryMerge(k, baseMiddle)) ++k;
    }
    return std::move(groups_);
  }

 private:
  Box boxOf(std::size_t k) const { return boundsOf(select(ink_, groups_[k].strokes)); }

  double meanMiddleOfBases() const {
    double sum = 0;
    double count = 0;
    for (const StrokeGroup& group : groups_) {
      if (group.ottu) continue;
      sum += centroidOf(concatenate(select(ink_, group.strokes))).y;
      ++count;
    }
    return sum / count;
  }

  double oddsApart(const Indices& first, const Indices& second) const {
    const double one = ask_(first).probability;
    const double other = ask_(second).probability;
    return ottus_ ? kExtraSymbolOdds * one * other : (one + other) / 2;
  }

  bool trySplit(std::size_t k) {
    const Indices strokes = groups_[k].strokes;
    if (strokes.size() < 2 || strokes.size() > kMostStrokesToSplit) return false;
    const GroupFeatures features = GroupFeatures::of(select(ink_, strokes));
    const StrokeStep cue = ottus_ ? features.vMax : features.bMax;
    if (cue.size <= 0) return false;
    const Indices first(strokes.data(), strokes.data() + cue.after + 1);
    const Indices second(strokes.data() + cue.after + 1, strokes.data() + strokes.size());
    const Feedback whole = ask_(strokes);
    Suspicion& note = log_.emplace_back(Suspicion{strokes, ottus_ ? Cue::VMax : Cue::BMax, cue.size,
                                                  oddsApart(first, second), whole.probability});
    if (ottus_ && whole.probability >= kLeastWholeGroup) return false;
    if (note.apart > note.together) {
      note.verdict = Verdict::SplitByLikelihood;
    } else if (static_cast<float>(features.dominantPoints) > whole.limits.dominantPoints) {
      note.verdict = Verdict::SplitByDominantPoints;
    } else if (ottus_ ? features.vMax.size > whole.limits.vMax
                      : features.dMax.size > whole.limits.dMax) {
      note.verdict = Verdict::SplitByGap;
    } else {
      return false;
    }
    groups_[k].strokes = first;
    groups_.insert(groups_.begin() + static_cast<std::ptrdiff_t>(k) + 1, {second, groups_[k].ottu});
    return true;
  }

  std::size_t nearestNeighbour(std::size_t k) const {
    if (k == 0) return 1;
    if (k + 1 == groups_.size()) return k - 1;
    const Box box = boxOf(k);
    return box.overlapX(boxOf(k - 1)) >= box.overlapX(boxOf(k + 1)) ? k - 1 : k + 1;
  }

  bool tryMerge(std::size_t k, double baseMiddle) {
    const Indices& strokes = groups_[k].strokes;
    Suspicion note{strokes, ottus_ ? Cue::AboveBaseCharacters : Cue::FewDominantPoints};
    note.cueValue =
        ottus_ ? baseMiddle - boxOf(k).bottom
               : static_cast<double>(GroupFeatures::of(select(ink_, strokes)).dominantPoints);
    if (ottus_ ? note.cueValue <= 0 : note.cueValue >= kWholeSymbolPoints) return false;
    const std::size_t neighbour = nearestNeighbour(k);
    const std::size_t left = std::min(k, neighbour);
    Indices both = groups_[left].strokes;
    both.insert(both.end(), groups_[left + 1].strokes.begin(), groups_[left + 1].strokes.end());
    const Feedback merged = ask_(both);
    note.apart = oddsApart(strokes, groups_[neighbour].strokes);
    note.together = merged.probability;
    if (note.apart < note.together) {
      const bool close =
          ottus_ || GroupFeatures::of(select(ink_, both)).dMax.size < merged.limits.dMax;
      note.verdict = close ? Verdict::Merged : Verdict::KeptForGap;
    }
    log_.push_back(note);
    if (note.verdict != Verdict::Merged) return false;
    groups_[left].strokes = both;
    groups_.erase(groups_.begin() + static_cast<std::ptrdiff_t>(left) + 1);
    return true;
  }

  const Ink& ink_;
  StrokeGroups groups_;
  bool ottus_;
  const AskClassifier& ask_;
  std::vector<Suspicion>& log_;
};

}  // namespace

GroupFeatures GroupFeatures::of(const Ink& group) {
  GroupFeatures features;
  features.dominantPoints = olai::dominantPoints(preprocessSymbol(group)).size();
  const Ink unit = normaliseToUnitBox(group);
  for (std::size_t i = 0; i + 1 < unit.size(); ++i) {
    const Point& next = unit[i + 1].front();
    const auto keepLargest = [&](StrokeStep& step, double size) {
      if (size > step.size) step = {size, i};
    };
    keepLargest(features.bMax, next.x - boundsOf(unit[i]).right);
    keepLargest(features.dMax, next.x - unit[i].back().x);
    keepLargest(features.vMax, next.y - unit[i].back().y);
  }
  return features;
}

void SymbolLimits::include(const GroupFeatures& features) {
  dominantPoints = std::max(dominantPoints, static_cast<float>(features.dominantPoints));
  dMax = std::max(dMax, static_cast<float>(features.dMax.size));
  vMax = std::max(vMax, static_cast<float>(features.vMax.size));
}

StrokeGroups refineByFeedback(const Ink& ink, StrokeGroups groups, bool ottus,
                              const AskClassifier& ask, std::vector<Suspicion>& log) {
  return Refiner(ink, std::move(groups), ottus, ask, log).run();
}

}  // namespace olai
