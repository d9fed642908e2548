#pragma once

#include <compare>

#include "core/ink/ink.h"

namespace olai {

/// A stroke, or the stretch of it between two vertical cuts. The cuts are fractions of the
/// stroke's width, so they hold when the ink is moved.
struct StrokePart {
  std::size_t stroke = 0;
  double from = 0;
  double to = 1;

  bool isWhole() const { return from <= 0 && to >= 1; }
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 trips on the generated comparison.
  auto operator<=>(const StrokePart&) const = default;
};

using Parts = std::vector<StrokePart>;

Parts wholeStrokes(const Indices& strokes);
Indices strokesOf(const Parts& parts);
Ink inkOf(const Ink& ink, const Parts& parts);
/// Sorted, with neighbouring stretches of one stroke made one.
Parts coalesced(Parts parts);
Parts without(const Parts& parts, const Parts& removed);

}  // namespace olai
