#pragma once

#include <vector>

#include "core/ink/ink.h"

namespace olai {

/// A straight line that is nearly level or nearly upright. It runs *along* x or y, and lies
/// *across* the other.
struct RuleLine {
  bool isUpright = false;
  double start = 0;
  double end = 0;
  double acrossAtStart = 0;
  double slope = 0;
  /// What it was drawn with.
  Indices strokes{};

  static RuleLine through(const Point& from, const Point& to);

  double length() const { return end - start; }
  double acrossAt(double along) const { return acrossAtStart + slope * (along - start); }
  Point pointAt(double along) const {
    return isUpright ? Point{acrossAt(along), along} : Point{along, acrossAt(along)};
  }
  Box box() const;
  /// How far along this one the other, which runs the other way, would cross it.
  double crossingWith(const RuleLine& other) const;
  bool meets(const RuleLine& other, double slack) const;
};

/// The straight stretches of these strokes and their dotted lines, with pieces of one line joined.
/// `unit` is the height of the page's letters.
std::vector<RuleLine> ruleLinesOf(const std::vector<const Stroke*>& strokes, double unit);
std::vector<RuleLine> withPiecesJoined(std::vector<RuleLine> pieces, double unit);

/// The level rows of dots or dashes among these boxes that are too long to be punctuation.
std::vector<RuleLine> dottedLinesAmong(const std::vector<Box>& marks, double unit);

}  // namespace olai
