#pragma once

#include "core/ink/ink.h"

namespace olai {

/// Ink as the writer meant it, and the way back to what the device gave.
struct CleanInk {
  /// In the order of their first sources.
  Ink ink;
  /// For each clean stroke, the given strokes that it stands for, in rising order. Each given
  /// stroke is in exactly one.
  std::vector<Indices> sources;

  /// The given strokes behind these clean ones.
  Indices sourcesOf(const Indices& strokes) const;
  /// For each given stroke, its clean one.
  Indices owners() const;
};

struct CleaningHints {
  /// Of the writing around the ink; 0 if that is unknown.
  double letterHeight = 0;
  /// Empty, or a number for each stroke. Strokes with different numbers stay apart.
  Indices groups{};
  /// It comes from a picture, so no pen made its ends, its breaks or its order.
  bool isTraced = false;
};

/// Takes out what a device adds to writing: tremor and whole pixels, stray points, the wobble of a
/// tap, hooks, the breaks of a skipping pen, and a second pass over a letter. Ink that has none of
/// these comes back nearly as it was. Precondition: no stroke is empty.
CleanInk cleanInk(const Ink& ink, const CleaningHints& hints = {});

/// One stroke by itself.
Stroke cleanStroke(const Stroke& stroke, double letterHeight = 0);

}  // namespace olai
