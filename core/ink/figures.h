#pragma once

#include "core/ink/ink.h"

namespace olai {

/// The corners of the stroke, its ends among them, when it is drawn with straight lines that stray
/// no more than `tolerance`.
Stroke cornersOf(const Stroke& stroke, double tolerance);

/// How far the pen turns along a line of corners, in whole turns: one way less the other, and in
/// all.
struct Turning {
  double net = 0;
  double total = 0;
};
Turning turningOf(const Stroke& corners);

/// How often one line crosses the other.
std::size_t crossingsOf(const Stroke& first, const Stroke& second);

/// Turns the ink about the origin; positive is clockwise on the page.
Ink rotated(Ink ink, double radians);

}  // namespace olai
