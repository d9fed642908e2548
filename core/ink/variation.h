#pragma once

#include "core/base/random.h"
#include "core/ink/word_picture.h"

namespace olai {

/// Leans the ink by `slant` (x per unit of height) and then turns it by `tilt` radians.
Ink slantAndTilt(Ink ink, double slant, double tilt);

/// The ink level, on the baseline y = 0, and about one x-height to the unit.
Ink inXHeights(const Ink& word, double letterHeight = 0);

/// Waves the baseline, size and pace along a word, and leans and tilts it. Strokes keep their
/// number.
Ink wavered(Ink word, double strength, Random& random);

/// The pose of a word in x-heights, misjudged a little as the engine might.
WordPose anyPoseOf(const Ink& word, Random& random);

}  // namespace olai
