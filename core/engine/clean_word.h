#pragma once

#include "core/engine/context.h"
#include "core/ink/cleaning.h"

namespace olai {

/// One word's clean ink, and the way between it and the strokes as they were given, in which pins
/// and readings count.
class CleanWord {
 public:
  /// Throws Error for ink or pins that make no sense.
  CleanWord(const Ink& given, const std::vector<Pin>& pins, double letterHeight,
            bool isTraced = false);
  /// For a word that was cleaned with its page: its strokes there, as given and as clean.
  CleanWord(const Ink& page, const Indices& given, const CleanInk& cleanPage, const Indices& clean);

  const Ink& ink() const { return clean_.ink; }
  std::vector<Pin> onCleanInk(std::vector<Pin> pins) const;
  void toGivenInk(std::vector<WordReading>& readings) const;
  void toGivenInk(Inspection& inspection) const;

 private:
  Parts toGiven(const Parts& parts) const;

  CleanInk clean_;
  std::vector<Box> givenBoxes_;
};

/// CleaningHints::groups for a word of `count` strokes, so that cleaning joins no ink that a pin
/// parts. The numbers are below twice the count.
Indices groupsOfPins(std::size_t count, const std::vector<Pin>& pins);

/// Throws Error for an empty stroke, or a point at no finite place.
void requireSoundInk(const Ink& ink);

}  // namespace olai
