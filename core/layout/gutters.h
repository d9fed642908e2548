#pragma once

#include "core/layout/clumps.h"
#include "core/layout/rule_lines.h"

namespace olai {

/// A straight strip of white that runs down between clumps.
struct Gutter {
  /// Its middle is at x = offset + lean * y.
  double offset = 0;
  double lean = 0;
  /// The clumps [first, end) are beside it.
  std::size_t first = 0;
  std::size_t end = 0;
  /// A rule runs down it.
  bool isRuled = false;

  /// Where the clump would be if the gutter were upright.
  double leftOf(const Clump& clump) const { return clump.box.left - lean * clump.middle; }
  double rightOf(const Clump& clump) const { return clump.box.right - lean * clump.middle; }
  bool isAfter(const Clump& clump) const { return leftOf(clump) + rightOf(clump) < 2 * offset; }
};

/// Those with writing on both sides, the likeliest to part columns first. Most are mere rivers of
/// spaces. `uprights` are rules, in the clumps' coordinates.
std::vector<Gutter> guttersAmong(const Clumps& clumps, const std::vector<RuleLine>& uprights);

}  // namespace olai
