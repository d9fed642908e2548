#pragma once

#include <span>

#include "core/layout/page_plan.h"
#include "core/layout/rule_lines.h"

namespace olai {

/// Marks that nearly touch, and so are about a word; or else a region that has been found already.
/// It is measured in letter heights, on the page once that is level.
struct Clump {
  Box box;
  double middle = 0;
  /// Of its letters.
  double size = 1;
  Indices marks{};
  std::uint64_t serial = 0;
  /// A colon or a line to write on comes after it.
  bool endsLabel = false;
  /// The number of the region that it stands for.
  std::optional<std::size_t> solid{};
};
using Clumps = std::vector<const Clump*>;

/// Takes a page's coordinates to those of its clumps.
class Levelling {
 public:
  /// Precondition: there is a mark.
  explicit Levelling(const std::vector<PageMark>& marks);

  double unit() const { return unit_; }
  Point operator()(const Point& point) const;
  /// It keeps its shape.
  Box operator()(const Box& box) const;

 private:
  double unit_;
  double slope_ = 0;
};

/// Of the `chosen` marks, from the top. A dot or a dash goes with the nearest, and adds nothing to
/// its box. Marks that a rule runs between stay apart; the `uprights` are level too.
std::vector<Clump> clumpsOf(const std::vector<PageMark>& marks, const Indices& chosen,
                            const Levelling& level, std::span<const RuleLine> uprights = {});

/// Clumps at about one height, from the left.
struct ClumpRow {
  Clumps clumps;
  Box box;
  double middle = 0;
};
/// From the top, without the solids. Precondition, here and below: the clumps are from the top.
std::vector<ClumpRow> rowsOf(const Clumps& clumps);

Box boundsOf(const Clumps& clumps);
Indices marksOf(const Clumps& clumps);
/// `otherwise` if there are none.
double medianOf(std::vector<double> values, double otherwise = 0);
/// The usual distance from one row to the next.
double pitchOf(std::span<const ClumpRow> rows);

}  // namespace olai
