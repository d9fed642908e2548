#pragma once

#include "core/layout/gutters.h"

namespace olai {

/// The clumps between two gutters: a column of text or of a table.
struct TextStrip {
  /// `gutter` gives the lean.
  TextStrip(Clumps own, const Gutter& gutter);

  Clumps clumps;
  std::vector<ClumpRow> rows;
  /// Of each row, as if the gutter were upright.
  std::vector<double> starts;
  std::vector<double> ends;
  double left = 0;
  double right = 0;

  double width() const { return right - left; }
  /// Whether its rows are lines of running text.
  bool isProse() const;
  /// Whether most of its rows wait for something to be filled in.
  bool isLabels() const;
  /// The share of its rows that start, end or are centred in one place.
  double alignedShare() const;
  /// The gaps within its rows.
  std::vector<double> spaces() const;
  /// The row that is nearest to this height, if it is within `reach`.
  std::optional<std::size_t> rowNear(double middle, double reach) const;
};

/// How the rows of two neighbouring strips face each other.
struct Facing {
  Facing(const TextStrip& left, const TextStrip& right);

  /// For each row of the right one that has a row beside it.
  std::vector<double> gaps;
  /// The share of the rows of the shorter strip that are level with one of the other.
  double levelShare = 0;
};

/// Parts the clumps wherever white runs from top to bottom at the gutter's lean, and at the gutter
/// itself. A heading over two columns of a table does not close what lies between them.
std::vector<TextStrip> stripsOf(const Clumps& clumps, const Gutter& gutter,
                                const std::vector<RuleLine>& uprights);

}  // namespace olai
