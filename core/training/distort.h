#pragma once

#include "core/base/random.h"
#include "core/ink/ink.h"
#include "core/ink/variation.h"

namespace olai {

/// A random stretch, slant, tilt and gentle warp. Strength 1 is what training uses.
Ink distort(Ink ink, double strength, Random& random);

/// The stroke as a second pass of the pen would lay it, about `drift` away.
Stroke overwritten(const Stroke& stroke, double drift, Random& random);

/// Now and then adds what hurried pens and cut strokes leave on a symbol: other dots, lifts,
/// overwriting, stray taps, joining lines, trimmed edges and jitter.
Ink addAccidents(Ink ink, Random& random);

/// Ink that is no symbol: a tangle, a zigzag or a spiral, about one unit high.
Ink scribble(Random& random);

}  // namespace olai
