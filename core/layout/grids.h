#pragma once

#include "core/layout/clumps.h"
#include "core/layout/rule_lines.h"

namespace olai {

/// Rules that cross, and so make cells.
class Grid {
 public:
  /// Precondition: they run both ways.
  Grid(const std::vector<RuleLine>& all, Indices own, double unit);

  /// Which of all the rules it is made of.
  const Indices& rules() const { return rules_; }
  const Box& area() const { return area_; }
  std::size_t rows() const { return levels_.size() - 1; }
  std::size_t columns() const { return uprights_.size() - 1; }
  bool holds(const Point& point) const;

  /// Whether it is one row of boxes, each for a letter or a digit.
  bool isRowOfBoxes() const;
  /// The table that it makes of these marks, which it holds. Empty if it is something else: a
  /// frame, a chart, squared paper, or the margins of a page.
  std::optional<PlanRegion> tableOf(const std::vector<PageMark>& marks, const Indices& held,
                                    const Levelling& level) const;

 private:
  /// A border between rows or columns: one line, and the rules that lie on it.
  struct Border {
    RuleLine line;
    std::vector<RuleLine> drawn{};

    bool isDrawnBetween(const Border& first, const Border& second) const;
  };

  std::vector<Border> bordersOf(const std::vector<RuleLine>& all, bool upright) const;
  /// The row and the column.
  std::pair<std::size_t, std::size_t> placeOf(const Point& point) const;
  /// Empty if too few of the borders are drawn.
  std::vector<PlanCell> emptyCells() const;
  bool isRespectedBy(const std::vector<Clump>& clumps, const std::vector<PageMark>& marks) const;

  Indices rules_;
  double unit_;
  Box area_;
  std::vector<Border> levels_;
  std::vector<Border> uprights_;
};

/// Each has at least one cell.
std::vector<Grid> gridsOf(const std::vector<RuleLine>& rules, double unit);

}  // namespace olai
