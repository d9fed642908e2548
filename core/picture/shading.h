#pragma once

#include "core/picture/plane.h"

namespace olai {

/// Whether the writing is lighter than what it is on, as chalk is.
bool isLightOnDark(const Picture& picture);

/// One brightness for each pixel, with the writing dark.
Plane toneOf(const Picture& picture, bool lightOnDark);

/// The share of the paper's light that each pixel holds back, whatever the light there. Dark areas
/// that are wider than `widestMark` pixels count as shadow, and are left out.
Plane darknessOf(const Plane& tone, int widestMark);

/// What most of the marks in a plane of darkness are like. All is 0 if there are none.
struct MarkSizes {
  /// At the middle of a line.
  int darkness = 0;
  /// In pixels: the shorter side of a letter, and the width of a line.
  double letter = 0;
  double line = 0;
};
MarkSizes markSizesOf(const Plane& darkness);

/// The angle along which the marks line up best, from -45° to 45° in radians. Lines may run along
/// it or across it.
double skewOf(const Plane& darkness, const MarkSizes& sizes);

}  // namespace olai
