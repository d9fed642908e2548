#pragma once

#include <optional>

#include "core/layout/rule_lines.h"
#include "core/picture/plane.h"

namespace olai {

/// The writing in a picture.
struct Tracing {
  /// In the straightened sheet, whose upper left corner is the origin. The order and direction of
  /// the strokes mean nothing, and the page may still lie on its side or upside down.
  Ink ink;
  /// Of the straightened sheet, in the ink's units.
  Box sheet;
  /// That sheet in the picture's pixels.
  Quad corners;
  /// In the picture's pixels: a letter's height, and a line's width. 0 if there is no writing.
  double letterPixels = 0;
  double linePixels = 0;
  /// Of the writing's lines, out of 255.
  int darkness = 0;
  /// Like the ink: the rules of tables and forms, the spine between facing pages, and a frame round
  /// each printed picture.
  Ink rules{};
  /// That spine, in the ink's units.
  std::optional<RuleLine> spine{};
  /// With a spine: small, to be stretched over the sheet, and full on the paper. It is empty if no
  /// edge shows.
  Plane cover{};
};

/// Finds the paper, unless its corners are given, and takes out perspective, light and ruling.
Tracing tracePicture(const Picture& picture, const std::optional<Quad>& corners = {});

}  // namespace olai
