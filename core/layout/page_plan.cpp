#include "core/layout/page_plan.h"

#include <algorithm>
#include <set>

#include "core/ink/geometry.h"
#include "core/layout/diagrams.h"
#include "core/layout/grids.h"
#include "core/layout/white_space.h"

namespace olai {
namespace {

/// Lengths are in letter heights.
/// A line to write on is at least this long, and at most this far from its label.
constexpr double kShortestBlank = 3;
constexpr double kFurthestLabel = 25;
/// Writing on a line has its middle between these heights above it.
constexpr double kHighestOnLine = 2;
constexpr double kLowestOnLine = -0.4;
constexpr double kShortestPartingRule = 3;
/// Each way.
constexpr std::size_t kLeastSquaresOfPaper = 5;

Point middleOfMark(const PageMark& mark) { return {mark.place.box.midX(), mark.place.middle}; }

/// Moves those that `isTaken` out of the list.
template <typename Test>
Indices takenFrom(Indices& items, const Test& isTaken) {
  Indices taken;
  std::erase_if(items, [&](std::size_t item) {
    if (isTaken(item)) taken.push_back(item);
    return !taken.empty() && taken.back() == item;
  });
  return taken;
}

class Planner {
 public:
  Planner(const PageMarks& page, const Levelling& level)
      : page_(page),
        level_(level),
        rules_(ruleLinesOf(page.drawn, level.unit())),
        grids_(gridsOf(rules_, level.unit())),
        free_(allIndices(page.writing.size())),
        drawn_(allIndices(page.drawn.size())) {
    plan_.unit = level.unit();
    for (const RuleLine& rule : rules_) {
      if (rule.isUpright && rule.length() > kShortestPartingRule * level.unit())
        uprights_.push_back(
            RuleLine::through(level(rule.pointAt(rule.start)), level(rule.pointAt(rule.end))));
    }
  }

  PagePlan plan() && {
    takeGivenRegions();
    takeGrids();
    takeLinesToWriteOn();
    for (PlanRegion& figure : figuresAmong(page_, drawn_, level_, free_))
      solids_.push_back(std::move(figure));
    std::vector<Clump> clumps = labelledClumpsOf(free_);
    for (std::size_t i = 0; i < solids_.size(); ++i) {
      const Box box = level_(solids_[i].area);
      clumps.push_back({.box = box, .middle = box.midY(), .solid = i});
    }
    plan_.regions = regionsByWhiteSpace(clumps, std::move(solids_), uprights_, page_.hasOrder);
    for (PlanRegion& region : plan_.regions) {
      for (const PlanCell& cell : region.area.empty() ? region.cells : std::vector<PlanCell>()) {
        for (const std::size_t mark : cell.marks) region.area.add(page_.writing[mark].place.box);
      }
    }
    putGivenInOrder();
    return std::move(plan_);
  }

 private:
  std::vector<Clump> labelledClumpsOf(const Indices& marks) const {
    std::vector<Clump> clumps = clumpsOf(page_.writing, marks, level_, uprights_);
    for (Clump& clump : clumps) {
      clump.endsLabel = clump.endsLabel || std::ranges::any_of(clump.marks, [&](std::size_t mark) {
                          return labelEnds_.contains(mark);
                        });
    }
    return clumps;
  }

  Indices marksIn(const Grid& grid, Indices marks) const {
    return takenFrom(
        marks, [&](std::size_t mark) { return grid.holds(middleOfMark(page_.writing[mark])); });
  }

  static PlanRegion withOwnZones(PlanRegion table) {
    for (std::size_t i = 0; i < table.cells.size(); ++i) table.cells[i].zone = i;
    return table;
  }

  PlanRegion tableAsTold(const Indices& marks) const {
    for (const Grid& grid : grids_) {
      if (marksIn(grid, marks).size() < marks.size()) continue;
      if (std::optional<PlanRegion> table = grid.tableOf(page_.writing, marks, level_))
        return withOwnZones(std::move(*table));
    }
    return tableByWhiteSpace(labelledClumpsOf(marks), uprights_);
  }

  /// Where two overlap, the smaller has the ink.
  void takeGivenRegions() {
    Indices bySize = allIndices(page_.given.size());
    std::ranges::stable_sort(bySize, {}, [&](std::size_t i) {
      return page_.given[i].area.width() * page_.given[i].area.height();
    });
    for (const std::size_t number : bySize) {
      const Region& given = page_.given[number];
      Indices marks = takenFrom(free_, [&](std::size_t mark) {
        return given.area.contains(middleOfMark(page_.writing[mark]));
      });
      Indices drawn = takenFrom(drawn_, [&](std::size_t stroke) {
        const Box box = boundsOf(*page_.drawn[stroke]);
        return given.area.contains({box.midX(), box.midY()}) &&
               box.extent() < 2 * given.area.extent();
      });
      PlanRegion region = given.kind == Region::Kind::Table
                              ? tableAsTold(marks)
                              : PlanRegion{.kind = given.kind, .cells = {{std::move(marks)}}};
      if (given.kind == Region::Kind::Figure) region.drawn = std::move(drawn);
      region.area = given.area;
      region.given = number;
      solids_.push_back(std::move(region));
    }
  }

  void spend(const RuleLine& rule) { spent_.insert(rule.strokes.begin(), rule.strokes.end()); }

  void takeGrids() {
    for (const Grid& grid : grids_) {
      const Indices held = marksIn(grid, free_);
      if (grid.isRowOfBoxes()) {
        if (!held.empty()) plan_.boxed.push_back(held);
        noteLabelOf(grid.area(), held.empty());
      } else if (std::optional<PlanRegion> table = grid.tableOf(page_.writing, held, level_)) {
        solids_.push_back(withOwnZones(std::move(*table)));
        takenFrom(free_, [&](std::size_t mark) { return std::ranges::binary_search(held, mark); });
        takenFrom(drawn_,
                  [&](std::size_t stroke) { return grid.holds(centroidOf(*page_.drawn[stroke])); });
      } else if (std::min(grid.rows(), grid.columns()) >= kLeastSquaresOfPaper && !held.empty()) {
        // The lines of squared paper part no columns either.
        const Box area = level_(grid.area());
        std::erase_if(uprights_, [&](const RuleLine& rule) { return area.meets(rule.box()); });
        continue;
      } else if (grid.rows() > 1 || grid.columns() > 1 || !takeAsField(grid, held.empty())) {
        continue;
      }
      for (const std::size_t rule : grid.rules()) spend(rules_[rule]);
    }
  }

  /// A low, wide box after a label.
  bool takeAsField(const Grid& grid, bool isEmpty) {
    constexpr double kTallestField = 4;
    const Box& area = grid.area();
    const std::optional<std::size_t> label = labelBefore(area);
    if (area.height() > kTallestField * level_.unit() || area.width() < 2 * area.height() ||
        !label || !page_.writing[*label].place.endsInColon)
      return false;
    noteLabelOf(area, isEmpty);
    return true;
  }

  /// The last mark at the left of the place, and level with it.
  std::optional<std::size_t> labelBefore(const Box& place) const {
    std::optional<std::size_t> label;
    double right = place.left - kFurthestLabel * level_.unit();
    const Box band = level_(place);
    for (const std::size_t mark : free_) {
      const Box& box = page_.writing[mark].place.box;
      const double middle = level_(middleOfMark(page_.writing[mark])).y;
      if (box.midX() > place.left || box.right < right || middle < band.top || middle > band.bottom)
        continue;
      right = box.right;
      label = mark;
    }
    return label;
  }

  bool noteLabelOf(const Box& place, bool isBlank) {
    const std::optional<std::size_t> label = labelBefore(place);
    if (label && labelEnds_.insert(*label).second && isBlank) plan_.beforeBlanks.push_back(*label);
    return label.has_value();
  }

  void takeLinesToWriteOn() {
    const double unit = level_.unit();
    for (const RuleLine& rule : rules_) {
      const auto meetsIt = [&](const RuleLine& other) { return rule.meets(other, unit); };
      if (rule.isUpright || rule.length() < kShortestBlank * unit ||
          !std::ranges::binary_search(drawn_, rule.strokes.front()) ||
          std::ranges::any_of(rules_, meetsIt) || endsOnADrawing(rule))
        continue;
      const double y = rule.acrossAt((rule.start + rule.end) / 2);
      const Box place{rule.start, y - kHighestOnLine * unit, rule.end, y - kLowestOnLine * unit};
      const bool isBlank = std::ranges::none_of(free_, [&](std::size_t mark) {
        const PageMark& own = page_.writing[mark];
        const double height = (rule.acrossAt(own.place.box.midX()) - own.place.middle) / unit;
        return own.place.box.overlapX(place) > std::min(unit, own.place.box.width() / 2) &&
               height < kHighestOnLine && height > kLowestOnLine;
      });
      // An underline after other words is no field, but one that is far longer than its words is.
      if (isBlank || hasRoomLeft(place) ? noteLabelOf(place, isBlank) : false) spend(rule);
    }
    std::erase_if(drawn_, [&](std::size_t stroke) { return spent_.contains(stroke); });
  }

  bool hasRoomLeft(const Box& place) const {
    Box written;
    for (const std::size_t mark : free_) {
      if (place.contains(middleOfMark(page_.writing[mark])))
        written.add(page_.writing[mark].place.box);
    }
    return written.empty() || written.width() < place.width() - kShortestBlank * level_.unit();
  }

  /// As an arrow's shaft does, or the line from a label to its part.
  bool endsOnADrawing(const RuleLine& rule) const {
    return std::ranges::any_of(drawn_, [&](std::size_t stroke) {
      const Box box = boundsOf(*page_.drawn[stroke]);
      const Box reach = box.grown(level_.unit());
      return box.height() > level_.unit() / 2 && std::ranges::count(rule.strokes, stroke) == 0 &&
             reach.contains(rule.pointAt(rule.start)) != reach.contains(rule.pointAt(rule.end));
    });
  }

  /// The user's regions keep the places that they have among the others, but not their order.
  void putGivenInOrder() {
    Indices places;
    std::vector<PlanRegion> given;
    for (std::size_t i = 0; i < plan_.regions.size(); ++i) {
      if (!plan_.regions[i].given) continue;
      places.push_back(i);
      given.push_back(std::move(plan_.regions[i]));
    }
    std::ranges::sort(given, {}, &PlanRegion::given);
    for (std::size_t i = 0; i < places.size(); ++i) plan_.regions[places[i]] = std::move(given[i]);
  }

  const PageMarks& page_;
  const Levelling& level_;
  const std::vector<RuleLine> rules_;
  const std::vector<Grid> grids_;
  /// In the clumps' coordinates.
  std::vector<RuleLine> uprights_;
  /// The marks and the drawn strokes that are in no region yet, in rising order.
  Indices free_;
  Indices drawn_;
  /// The drawn strokes of tables and fields.
  std::set<std::size_t> spent_;
  std::set<std::size_t> labelEnds_;
  std::vector<PlanRegion> solids_;
  PagePlan plan_;
};

}  // namespace

PagePlan planOf(const PageMarks& page) {
  // Without writing, a drawing is measured by a page's usual letters.
  constexpr double kLetterOfBlankPage = 26;
  const Levelling level = page.writing.empty()
                              ? Levelling({{{{0, 0, 1, 1}, 0, kLetterOfBlankPage}}})
                              : Levelling(page.writing);
  return Planner(page, level).plan();
}

}  // namespace olai
