#pragma once

#include "core/layout/strips.h"

namespace olai {

/// A stretch of a page, from top to bottom, whose writing stands side by side.
struct SideBySide {
  /// The clumps [first, end).
  std::size_t first = 0;
  std::size_t end = 0;
  /// A table's columns from the left. Else columns of text in reading order, with notes last.
  std::vector<TextStrip> strips{};
  bool isTable = false;
};

/// What lies along a gutter of these clumps; empty if that is only a river of spaces. With
/// `hasOrder`, the clumps' serials are a pen's.
std::optional<SideBySide> sideBySideAlong(const Gutter& gutter, const Clumps& clumps,
                                          const std::vector<RuleLine>& uprights, bool hasOrder);

}  // namespace olai
