#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/ink/brush.h"
#include "core/picture/packed_picture.h"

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
  /// It covers the box, once it is upright and then turned clockwise by so many quarters.
  struct Backdrop {
    PackedPicture picture;
    Box box{};
    int quarters = 0;
  };
  /// A page of another PDF. Turned likewise, it would fill the sheet; but it stays as it is, and
  /// the strokes and words are fitted to it.
  struct Original {
    std::string file;
    std::size_t page = 0;
    int quarters = 0;
    /// The words take the place of the text that it has.
    bool replacesText = false;
  };

  double width = kA4Width;
  double height = kA4Height;
  /// Its bytes are empty if there is none.
  Backdrop backdrop{};
  Drawing strokes{};
  std::vector<Letter> letters{};
  /// In reading order.
  std::vector<HiddenWord> words{};
  std::optional<Original> original{};
  /// Figures among its text, each a JPEG.
  std::vector<Backdrop> figures{};
};

}  // namespace olai
