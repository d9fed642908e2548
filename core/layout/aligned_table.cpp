#include "core/layout/aligned_table.h"

#include <algorithm>
#include <map>

namespace olai {
namespace {

/// In letter heights: the cells of one row are at most this far above each other.
constexpr double kCellDrop = 1.3;
/// A line this much nearer than the rows are to each other is part of a cell.
constexpr double kPitchInCell = 0.72;

struct TableLine {
  double middle;
  /// By column.
  std::map<std::size_t, const ClumpRow*> cells{};
};

std::vector<TableLine> linesAcross(const std::vector<TextStrip>& columns) {
  std::multimap<double, std::pair<std::size_t, const ClumpRow*>> all;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    for (const ClumpRow& row : columns[column].rows) all.insert({row.middle, {column, &row}});
  }
  std::vector<TableLine> lines;
  for (const auto& [middle, cell] : all) {
    if (lines.empty() || middle > lines.back().middle + kCellDrop ||
        lines.back().cells.contains(cell.first))
      lines.push_back({middle});
    TableLine& line = lines.back();
    line.cells.insert(cell);
    line.middle += (middle - line.middle) / static_cast<double>(line.cells.size());
  }
  return lines;
}

}  // namespace

PlanRegion alignedTableOf(const std::vector<TextStrip>& columns) {
  const std::vector<TableLine> lines = linesAcross(columns);
  const auto isFull = [&](const TableLine& line) {
    return line.cells.contains(0) && line.cells.size() > 1;
  };
  std::vector<double> pitches;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (isFull(lines[i])) pitches.push_back(lines[i].middle - lines[i - 1].middle);
  }
  const double pitch = medianOf(std::move(pitches));
  PlanRegion table{.kind = Region::Kind::Table, .rows = 0, .columns = columns.size()};
  if (columns.front().isLabels()) table.style = TableStyle::Form;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const TableLine& line = lines[i];
    const bool goesOn = i > 0 && line.cells.size() < columns.size() &&
                        (line.middle - lines[i - 1].middle < kPitchInCell * pitch ||
                         (!line.cells.contains(0) && 2 * line.cells.size() <= columns.size()));
    for (std::size_t column = 0; !goesOn && column < columns.size(); ++column)
      table.cells.push_back({.row = table.rows, .column = column, .zone = column});
    table.rows += goesOn ? 0 : 1;
    for (const auto& [column, row] : line.cells)
      std::ranges::copy(
          marksOf(row->clumps),
          std::back_inserter(table.cells[(table.rows - 1) * columns.size() + column].marks));
  }
  return table;
}

}  // namespace olai
