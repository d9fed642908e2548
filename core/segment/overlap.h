#pragma once

#include "core/ink/ink.h"

namespace olai {

struct StrokeGroup {
  /// In writing order.
  Indices strokes;
  bool ottu = false;
  bool padam = false;
  bool dot = false;
  /// The strokes that were taken for the padam and the dot.
  Indices marks{};

  bool operator==(const StrokeGroup&) const = default;
};
using StrokeGroups = std::vector<StrokeGroup>;

/// Equation 1 of the Tamil segmentation paper: how far a stroke reaches back over a group, as a
/// share of the narrower of the two.
double horizontalOverlap(const Box& group, const Box& stroke);
/// The share of a stroke's height that lies below a group.
double shareBelow(const Box& group, const Box& stroke);
/// Path length over the distance between the ends.
double linearityOf(const Stroke& stroke);
/// The short upright line under some Kannada consonants.
bool isPadam(const Stroke& stroke, const Box& group);

/// Dominant overlap criterion segmentation: a stroke joins the last group if it overlaps enough.
StrokeGroups groupByOverlap(const Ink& ink, double threshold = 0.2);

/// The Kannada paper's preliminary segmentation, which also knows padams, dots and ottus.
StrokeGroups groupWithOttus(const Ink& ink);

/// The order for models that must not depend on the pen's: by the middle of each stroke's width.
Indices leftToRight(const Ink& ink);
/// Turns each stroke so that it starts at its left end.
Ink runningRightward(Ink ink);

}  // namespace olai
