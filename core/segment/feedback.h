#pragma once

#include <functional>
#include <optional>

#include "core/segment/overlap.h"

namespace olai {

/// The largest step between one stroke and the next, and the stroke after which it comes.
struct StrokeStep {
  double size = -std::numeric_limits<double>::infinity();
  std::size_t after = 0;
};

/// What the papers attend to in a group, measured on its normalised ink.
struct GroupFeatures {
  std::size_t dominantPoints = 0;
  /// From a stroke's right edge to the next one's first point.
  StrokeStep bMax;
  /// From a stroke's last point to the next one's first, rightward.
  StrokeStep dMax;
  /// The same, downward.
  StrokeStep vMax;

  static GroupFeatures of(const Ink& group);
};

/// The most that any training sample of a symbol showed.
struct SymbolLimits {
  float dominantPoints = 0;
  float dMax = 0;
  float vMax = 0;

  void include(const GroupFeatures& features);
  static void fields(auto& io, auto& self) { io(self.dominantPoints, self.dMax, self.vMax); }
};

/// The classifier's word on a group: the probability and the limits of its likeliest symbol.
struct Feedback {
  double probability = 0;
  SymbolLimits limits;
};
using AskClassifier = std::function<Feedback(const Indices& strokes)>;

/// One group that drew attention, and what came of it.
struct Suspicion {
  enum class Cue { BMax, VMax, FewDominantPoints, AboveBaseCharacters };
  enum class Verdict {
    Kept,
    KeptForGap,
    SplitByLikelihood,
    SplitByDominantPoints,
    SplitByGap,
    Merged
  };

  Indices strokes;
  Cue cue = Cue::BMax;
  double cueValue = 0;
  /// The mean probability of the two groups, and the probability of the one.
  double apart = 0;
  double together = 0;
  Verdict verdict = Verdict::Kept;
};

/// Attention-feedback segmentation: splits suspected mergers, then merges suspected fragments.
/// `ottus` chooses the Kannada paper's cues over the Tamil paper's.
StrokeGroups refineByFeedback(const Ink& ink, StrokeGroups groups, bool ottus,
                              const AskClassifier& ask, std::vector<Suspicion>& log);

}  // namespace olai
