#include "core/layout/grids.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/layout/groups.h"

namespace olai {
namespace {

/// Lengths are in letter heights.
/// A rule may stop so far short of the one that it ends on.
constexpr double kJunctionSlack = 0.9;
/// Rules that are nearer are one border, and those that run on further past the last one enclose
/// cells with an open side.
constexpr double kNarrowestCell = 0.9;
constexpr double kLeastOpenRow = 1.6;
constexpr double kLeastOpenColumn = 2.5;
/// A box for one letter is at most this high, and so many times as wide.
constexpr double kTallestLetterBox = 4.5;
constexpr double kWidestLetterBox = 1.6;
constexpr std::size_t kLeastLetterBoxes = 3;
/// Shares: of a cell's side that must be drawn, of all inner sides, and of the words that may lie
/// across one.
constexpr double kLeastDrawnSide = 0.55;
constexpr double kLeastDrawnSides = 0.55;
constexpr double kMostWordsAcross = 0.2;
/// A word lies across a rule if this much of it is on each side.
constexpr double kLeastOverhang = 0.7;
/// A cell with so many lines and this share of the writing is a page within its margins.
constexpr std::size_t kLinesOfAPage = 6;
constexpr double kShareOfAPage = 0.7;
constexpr std::size_t kMostGridCells = 10'000;

Point centreOfMark(const PageMark& mark) { return {mark.place.box.midX(), mark.place.middle}; }

Clumps pointersTo(const std::vector<Clump>& clumps) {
  Clumps pointers;
  pointers.reserve(clumps.size());
  for (const Clump& clump : clumps) pointers.push_back(&clump);
  return pointers;
}

/// Many tables have a rule under their heading, and none between the rows below. There, each line
/// of the first column starts a row, if another column has as many.
void partLastRow(PlanRegion& table, const std::vector<PageMark>& marks, const Levelling& level) {
  constexpr double kRowSlack = 1.1;
  const std::size_t last = table.rows - 1;
  const std::size_t first = table.cells.size() - std::min(table.cells.size(), table.columns);
  if (table.rows > 2 || table.cells[first].row != last || table.cells[first].column != 0) return;
  std::vector<std::vector<Clump>> clumps;
  std::vector<std::vector<ClumpRow>> lines;
  clumps.reserve(table.columns);
  for (std::size_t i = first; i < table.cells.size(); ++i)
    lines.push_back(
        rowsOf(pointersTo(clumps.emplace_back(clumpsOf(marks, table.cells[i].marks, level)))));
  const std::size_t count = lines[0].size();
  if (count < 2 || std::ranges::count_if(lines, [&](const std::vector<ClumpRow>& column) {
                     return column.size() >= count;
                   }) < 2)
    return;
  table.cells.resize(first);
  for (std::size_t i = 0; i < count * table.columns; ++i)
    table.cells.push_back({{}, last + i / table.columns, i % table.columns});
  for (std::size_t column = 0; column < table.columns; ++column) {
    for (const ClumpRow& line : lines[column]) {
      std::size_t row = 0;
      while (row + 1 < count && lines[0][row + 1].middle < line.middle + kRowSlack) ++row;
      std::ranges::copy(
          marksOf(line.clumps),
          std::back_inserter(table.cells[first + row * table.columns + column].marks));
    }
  }
  table.rows = last + count;
}

}  // namespace

bool Grid::Border::isDrawnBetween(const Border& first, const Border& second) const {
  const double from = line.crossingWith(first.line);
  const double to = line.crossingWith(second.line);
  double covered = 0;
  for (const RuleLine& rule : drawn)
    covered += std::max(0.0, std::min(to, rule.end) - std::max(from, rule.start));
  return covered > kLeastDrawnSide * (to - from);
}

Grid::Grid(const std::vector<RuleLine>& all, Indices own, double unit)
    : rules_(std::move(own)), unit_(unit) {
  for (const std::size_t rule : rules_) area_.add(all[rule].box());
  levels_ = bordersOf(all, false);
  uprights_ = bordersOf(all, true);
}

std::vector<Grid::Border> Grid::bordersOf(const std::vector<RuleLine>& all, bool upright) const {
  std::vector<RuleLine> rules;
  std::vector<RuleLine> crossing;
  for (const std::size_t rule : rules_)
    (all[rule].isUpright == upright ? rules : crossing).push_back(all[rule]);
  const double usualSlope = std::ranges::max(rules, {}, &RuleLine::length).slope;
  const double centre = upright ? area_.midY() : area_.midX();
  const auto offsetOf = [&](const RuleLine& rule) {
    const double middle = (rule.start + rule.end) / 2;
    return rule.acrossAt(middle) + usualSlope * (centre - middle);
  };
  std::ranges::stable_sort(rules, {}, offsetOf);
  std::vector<Border> borders;
  for (const RuleLine& rule : rules) {
    if (borders.empty() || offsetOf(rule) > offsetOf(borders.back().line) + kNarrowestCell * unit_)
      borders.push_back({rule});
    if (rule.length() > borders.back().line.length()) borders.back().line = rule;
    borders.back().drawn.push_back(rule);
  }
  for (const bool before : {true, false}) {
    RuleLine outer = (before ? borders.front() : borders.back()).line;
    std::vector<double> beyond;
    beyond.reserve(crossing.size());
    for (const RuleLine& rule : crossing)
      beyond.push_back(before ? rule.crossingWith(outer) - rule.start
                              : rule.end - rule.crossingWith(outer));
    const double reach = medianOf(std::move(beyond));
    if (reach < (upright ? kLeastOpenColumn : kLeastOpenRow) * unit_) continue;
    outer.acrossAtStart += before ? -reach : reach;
    borders.insert(before ? borders.begin() : borders.end(), {outer});
  }
  return borders;
}

bool Grid::holds(const Point& point) const {
  return point.y > levels_.front().line.acrossAt(point.x) &&
         point.y < levels_.back().line.acrossAt(point.x) &&
         point.x > uprights_.front().line.acrossAt(point.y) &&
         point.x < uprights_.back().line.acrossAt(point.y);
}

std::pair<std::size_t, std::size_t> Grid::placeOf(const Point& point) const {
  std::size_t row = 0;
  std::size_t column = 0;
  while (row + 1 < rows() && levels_[row + 1].line.acrossAt(point.x) < point.y) ++row;
  while (column + 1 < columns() && uprights_[column + 1].line.acrossAt(point.y) < point.x) ++column;
  return {row, column};
}

bool Grid::isRowOfBoxes() const {
  const double height =
      levels_.back().line.acrossAt(area_.midX()) - levels_.front().line.acrossAt(area_.midX());
  return rows() == 1 && columns() >= kLeastLetterBoxes && height < kTallestLetterBox * unit_ &&
         area_.width() < kWidestLetterBox * height * static_cast<double>(columns());
}

std::vector<PlanCell> Grid::emptyCells() const {
  const auto isOpenAtLeft = [&](std::size_t row, std::size_t column) {
    return !uprights_[column].isDrawnBetween(levels_[row], levels_[row + 1]);
  };
  const auto isOpenAtTop = [&](std::size_t row, std::size_t column) {
    return !levels_[row].isDrawnBetween(uprights_[column], uprights_[column + 1]);
  };
  std::vector<PlanCell> cells;
  std::vector<bool> taken(rows() * columns());
  std::size_t open = 0;
  for (std::size_t at = 0; at < taken.size(); ++at) {
    const std::size_t row = at / columns();
    const std::size_t column = at % columns();
    open += (column > 0 && isOpenAtLeft(row, column) ? 1 : 0) +
            (row > 0 && isOpenAtTop(row, column) ? 1 : 0);
    if (taken[at]) continue;
    PlanCell& cell = cells.emplace_back(PlanCell{{}, row, column});
    while (column + cell.columns < columns() && !taken[at + cell.columns] &&
           isOpenAtLeft(row, column + cell.columns))
      ++cell.columns;
    const auto goesOnInto = [&](std::size_t below) {
      for (std::size_t i = column; i < column + cell.columns; ++i) {
        if (!isOpenAtTop(below, i) || (i > column && !isOpenAtLeft(below, i))) return false;
      }
      return true;
    };
    while (row + cell.rows < rows() && goesOnInto(row + cell.rows)) ++cell.rows;
    for (std::size_t i = 0; i < cell.rows * cell.columns; ++i)
      taken[at + i / cell.columns * columns() + i % cell.columns] = true;
  }
  const std::size_t inner = 2 * taken.size() - rows() - columns();
  if (static_cast<double>(open) > (1 - kLeastDrawnSides) * static_cast<double>(inner)) return {};
  return cells;
}

bool Grid::isRespectedBy(const std::vector<Clump>& clumps,
                         const std::vector<PageMark>& marks) const {
  const auto across = std::ranges::count_if(clumps, [&](const Clump& clump) {
    Box box;
    for (const std::size_t mark : clump.marks) box.add(marks[mark].place.box);
    const double inset = std::min(kLeastOverhang * unit_, box.width() / 2);
    const auto [row, first] = placeOf({box.left + inset, box.midY()});
    return placeOf({box.right - inset, box.midY()}).second > first &&
           uprights_[first + 1].isDrawnBetween(levels_[row], levels_[row + 1]);
  });
  return static_cast<double>(across) <= kMostWordsAcross * static_cast<double>(clumps.size());
}

std::optional<PlanRegion> Grid::tableOf(const std::vector<PageMark>& marks, const Indices& held,
                                        const Levelling& level) const {
  if (columns() < 2 || rows() < 2 || rows() * columns() > kMostGridCells || held.size() < 2)
    return std::nullopt;
  PlanRegion table{Region::Kind::Table, area_, emptyCells(), rows(), columns(), TableStyle::Ruled};
  if (table.cells.size() < 3 || !isRespectedBy(clumpsOf(marks, held, level), marks))
    return std::nullopt;
  Indices cellAt(rows() * columns());
  for (std::size_t i = 0; i < table.cells.size(); ++i) {
    const PlanCell& cell = table.cells[i];
    for (std::size_t row = cell.row; row < cell.row + cell.rows; ++row)
      std::fill_n(&cellAt[row * columns() + cell.column], cell.columns, i);
  }
  std::set<std::size_t> written;
  for (const std::size_t mark : held) {
    const auto [row, column] = placeOf(centreOfMark(marks[mark]));
    PlanCell& cell = table.cells[cellAt[row * columns() + column]];
    cell.marks.push_back(mark);
    written.insert(cell.column);
  }
  if (written.size() < 2) return std::nullopt;
  const Indices& most = std::ranges::max_element(table.cells, {}, [](const PlanCell& cell) {
                          return cell.marks.size();
                        })->marks;
  if (static_cast<double>(most.size()) > kShareOfAPage * static_cast<double>(held.size()) &&
      rowsOf(pointersTo(clumpsOf(marks, most, level))).size() >= kLinesOfAPage)
    return std::nullopt;
  partLastRow(table, marks, level);
  return table;
}

std::vector<Grid> gridsOf(const std::vector<RuleLine>& rules, double unit) {
  Groups groups(rules.size());
  for (std::size_t i = 0; i < rules.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (rules[i].meets(rules[j], kJunctionSlack * unit)) groups.join(i, j);
    }
  }
  std::vector<Grid> grids;
  for (Indices& group : groups.all()) {
    if (group.size() < 2) continue;
    Grid grid(rules, std::move(group), unit);
    if (grid.rows() > 0 && grid.columns() > 0) grids.push_back(std::move(grid));
  }
  return grids;
}

}  // namespace olai
