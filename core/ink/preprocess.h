#pragma once

#include "core/ink/ink.h"

namespace olai {

/// The papers' number of points for a symbol.
constexpr std::size_t kSymbolPoints = 60;

/// A three-tap filter along each stroke; the ends stay. The default is Gaussian, and a centre
/// weight of 1/3 is the moving average.
Ink smooth(Ink ink, double centreWeight = 0.5);
Ink withoutRepeatedPoints(Ink ink);
/// Maps x and y, each by itself, onto 0 to 1. A side without extent goes to 0.5.
Ink normaliseToUnitBox(Ink ink);
/// `count` points in all, shared among the strokes by length. Each stroke keeps at least one while
/// there are enough.
Ink resampleInk(const Ink& ink, std::size_t count);
/// Cuts off a sharp turn in the first tenth of a stroke, which the landing pen leaves.
Stroke dehook(const Stroke& stroke);

/// Smoothed, normalised and resampled, as the papers prepare a symbol.
Ink preprocessSymbol(const Ink& ink);
/// x1 … xn, y1 … yn.
std::vector<float> concatenatedXy(const Stroke& points);

/// The points at which the pen has turned by a further `degrees`, and the first of each stroke.
Stroke dominantPoints(const Ink& ink, double degrees = 45);

}  // namespace olai
