#pragma once

#include "core/layout/region.h"
#include "core/page/page_strokes.h"

namespace olai {

/// A column, a cell or a label: what no line of writing leaves.
struct Zone {
  std::vector<Indices> groups{};
  bool isInTable = false;
  /// It is a row of boxes, each for one letter or digit.
  bool isBoxed = false;
  /// The user has said that it is text or a table.
  bool isVouchedFor = false;
};

/// Shares out groups of strokes, each of which stays together. None of the zones is empty.
std::vector<Zone> zonesOf(const PageStrokes& strokes, std::vector<Indices> groups,
                          const Indices& drawn, const std::vector<Region>& given);

/// 0 if there are none.
double heightOfCurvedStrokes(const PageStrokes& strokes);

/// Marks the rules that are not plainly too large for the letters near them: short ones between
/// long ones, dotted lines, and a traced margin's remains. `unit` is the height of the curved
/// strokes. One that is `held` is never a rule.
void markRules(const PageStrokes& strokes, double unit, const std::vector<bool>& held,
               std::vector<bool>& drawn);

}  // namespace olai
