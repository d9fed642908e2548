#pragma once

#include <memory>
#include <string>

#include "core/ink/brush.h"

namespace olai {

/// A glyph's shape in ems, y downward. Each step has one point for a move or a line, and three for
/// a curve.
struct Outline {
  enum class Step : std::uint8_t { Move, Line, Curve };
  std::vector<Step> steps;
  Stroke points;
};

/// One sheet of paper, for a PDF or a printer. All of it is in points, y downward.
struct PrintedPage {
  static constexpr double kA4Width = 595;
  static constexpr double kA4Height = 842;

  struct Letter {
    std::shared_ptr<const Outline> outline;
    double x;
    double baseline;
    double size;
  };
  /// Text that does not show, by which the page is searched and copied.
  struct HiddenWord {
    std::string text;
    double left;
    double right;
    double baseline;
    double size;
    bool endsLine = false;
  };
  /// It covers the box.
  struct Backdrop {
    std::string jpeg;
    int width = 0;
    int height = 0;
    Box box{};
  };

  double width = kA4Width;
  double height = kA4Height;
  /// Its JPEG is empty if there is none.
  Backdrop backdrop{};
  Drawing strokes{};
  std::vector<Letter> letters{};
  /// In reading order.
  std::vector<HiddenWord> words{};
};

}  // namespace olai
