#pragma once

#include <optional>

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
};

/// Finds the paper, unless its corners are given, and takes out perspective, light and ruling.
Tracing tracePicture(const Picture& picture, const std::optional<Quad>& corners = {});

}  // namespace olai
