#pragma once

#include "core/base/random.h"
#include "core/ink/ink.h"

namespace olai {

/// What a stylus, a finger or a mouse does to writing. Lengths are in letter heights, and 0 turns
/// a fault off.
struct Device {
  /// Points to a letter's height of line.
  double rate = 0;
  /// The standard deviation of each coordinate's error.
  double tremor = 0;
  /// Pixels to a letter's height, for a device that gives only whole ones.
  double pixels = 0;
  /// How far a tap slides, and how many points it has.
  double tapSlide = 0;
  std::size_t tapPoints = 1;
  /// The length of the flick at each end of a stroke.
  double hooks = 0;
  /// The length of line between two skips, and of a skip.
  double skipEvery = 0;
  double skipLength = 0.1;
  /// The shares of strokes with a stray point, and of those that are written twice.
  double strayShare = 0;
  double repeatShare = 0;

  /// A few of the faults at once, each as bad as it comes or less.
  static Device any(Random& random);
};

/// The ink as the device would give it, at the same place and scale.
Ink recordedBy(const Device& device, const Ink& ink, double letterHeight, Random& random);

}  // namespace olai
