#pragma once

#include "core/ink/ink.h"

namespace olai {

constexpr std::size_t kPointFeatures = 15;

/// One trace of 60 points in the unit box: smoothed, dehooked, joined, resampled and normalised.
Stroke joinedTrace(const Ink& ink);

/// The character feature matrix, [point][feature]: position; polar position about the centroid and
/// about the mean of the point's quarter; a quadratic through the point and its neighbours; and
/// second-order autoregressions of x and of y. Angles are in turns. The trace wraps round.
std::vector<float> characterFeatures(const Stroke& points);

/// The ி/ீ rule on the vowel sign's points: true for ீ.
bool looksLikeLongI(const Stroke& sign);
/// The last stroke or, in a symbol of one stroke, its last third.
Stroke vowelSignOf(const Ink& ink);

/// The ten lowest Fourier coefficients of the shape, resampled to 30 points and centred, as
/// real and imaginary parts.
std::vector<float> fourierDescriptors(const Stroke& shape);

}  // namespace olai
