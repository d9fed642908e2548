#pragma once

#include <span>

#include "core/ink/ink.h"

namespace olai {

Box boundsOf(const Stroke& stroke);
Box boundsOf(const Ink& ink);
double lengthOf(const Stroke& stroke);
double lengthOf(const Ink& ink);
/// The centre of the drawn line, whatever the sampling rate.
Point centroidOf(const Stroke& stroke);
Point interpolate(const Point& from, const Point& to, double fraction);
double distanceToSegment(const Point& point, const Point& from, const Point& to);
double distanceToStroke(const Point& point, const Stroke& stroke);
bool encloses(const Stroke& outline, const Point& point);

/// `count` points evenly spaced along the stroke, its ends among them.
Stroke resample(const Stroke& stroke, std::size_t count);
/// Even spacing of at most about `step`; the same points whichever end the stroke starts at.
Stroke resampleByStep(const Stroke& stroke, double step);
/// The stretches of the stroke between two vertical lines.
Ink clipToColumn(const Stroke& stroke, double left, double right);

Ink select(const Ink& ink, std::span<const std::size_t> strokes);
Stroke concatenate(const Ink& ink);
void append(Ink& ink, const Ink& more);
/// 0 to count - 1.
Indices allIndices(std::size_t count);

/// Scales about the origin, then shifts.
Ink transformed(Ink ink, double scaleX, double scaleY, double shiftX, double shiftY);
inline Ink shifted(Ink ink, double x, double y) { return transformed(std::move(ink), 1, 1, x, y); }

/// The height of a typical letter: the median height of the strokes, weighted by their length.
/// Never zero.
double letterHeight(const Ink& ink);

/// The value with half of the total weight below it. Precondition: not empty.
double weightedMedian(std::vector<std::pair<double, double>> valuesAndWeights);

}  // namespace olai
