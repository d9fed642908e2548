#pragma once

#include "core/ink/moments.h"

namespace olai {

/// What finding lines needs to know of a stroke.
struct StrokeFacts {
  Box box;
  Moments moments;
  double length = 0;
  /// How far the pen went up and down.
  double rise = 0;
  /// Its corners if it is a plain figure, such as a line, a box, an arc or a ring; else none.
  Stroke figure;

  bool isStraight() const { return figure.size() == 2; }
};

/// A page's strokes, to be looked up by place. The ink must outlive it.
class PageStrokes {
 public:
  explicit PageStrokes(const Ink& ink, bool hasOrder = true);

  const Ink& ink() const { return ink_; }
  /// Whether the strokes were written in this order.
  bool hasOrder() const { return hasOrder_; }
  std::size_t size() const { return facts_.size(); }
  const StrokeFacts& operator[](std::size_t stroke) const { return facts_[stroke]; }
  /// The strokes whose boxes meet the area. Ink piled on one spot gives only some hundreds.
  Indices meeting(const Box& area) const;

 private:
  const Ink& ink_;
  bool hasOrder_;
  std::vector<StrokeFacts> facts_;
  /// Each stroke's top and number, in order, apart from the few that are taller than
  /// `usualHeight_`.
  std::vector<std::pair<double, std::size_t>> byTop_;
  Indices tall_;
  double usualHeight_ = 0;
};

}  // namespace olai
