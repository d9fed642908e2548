#pragma once

#include <string>

#include "core/ink/ink.h"

namespace olai {

/// In page units.
constexpr double kPenWidth = 2.6;
constexpr double kHighlighterWidth = 26;
constexpr double kWidestLine = 200;

/// How a stroke looks, and whether it may be text.
struct Brush {
  enum class Kind { Writing, Drawing, Highlighter };

  Kind kind = Kind::Writing;
  /// "#rrggbb" as on white paper; empty for plain ink.
  std::string colour{};
  /// 0 for the usual one.
  double width = 0;
  /// It comes from a picture, so its order and direction mean nothing.
  bool isTraced = false;

  bool isHighlighter() const { return kind == Kind::Highlighter; }
  double lineWidth() const {
    return width > 0 ? width : isHighlighter() ? kHighlighterWidth : kPenWidth;
  }
  /// As 0xrrggbb, on white paper.
  unsigned rgb() const;

  bool operator==(const Brush&) const = default;
};

/// How much of its colour a highlighter lays on the paper.
constexpr double kHighlighterOpacity = 0.4;

struct DrawnStroke {
  Stroke points;
  Brush brush{};

  bool operator==(const DrawnStroke&) const = default;
};
using Drawing = std::vector<DrawnStroke>;

/// With the width of the lines.
Box boundsOf(const Drawing& drawing);

}  // namespace olai
