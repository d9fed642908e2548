#pragma once

#include <string>

#include "core/document/written_text.h"

namespace olai {

/// Red, green and blue for each pixel, row by row.
struct RgbPicture {
  int width = 0;
  int height = 0;
  std::vector<unsigned char> bytes;
};
/// The strokes on white, `scale` pixels for each unit of `area`.
RgbPicture painted(const Drawing& strokes, const Box& area, double scale);
std::string pngOf(const RgbPicture& picture);

/// A figure as it goes into a text: its cutting if it has one, and else its strokes.
struct FigurePicture {
  FigurePicture(const Drawing& figure, const Cutting* cutting);

  /// "png" or "jpeg".
  std::string format;
  std::string bytes;
  /// In points, at most those of an A4 page's text.
  double width;
  double height;
};

/// An A4 page is this many points for each page unit.
constexpr double kPointsInUnit = 0.595;
/// The room for text on it, in points.
constexpr double kTextWidth = 470;
constexpr double kTextHeight = 680;

}  // namespace olai
