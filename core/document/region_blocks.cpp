#include "core/document/region_blocks.h"

#include <algorithm>

namespace olai {
namespace {

std::vector<Block> rowBlocksOf(const TextRegion& table, std::span<const TextLine> lines) {
  std::vector<Block> rows(table.rows, {.kind = Block::Kind::Row,
                                       .lines = std::vector<TextLine>(table.columns),
                                       .style = table.style,
                                       .spans = std::vector<Block::Span>(table.columns, {0, 0})});
  rows.front().startsTable = true;
  for (const PlanCell& cell : table.cells) {
    for (std::size_t below = 0; below < cell.rows; ++below)
      rows[cell.row + below].spans[cell.column] = {below == 0 ? cell.rows : 0, cell.columns};
  }
  for (const TextLine& line : lines) {
    for (const TextWord& word : withBlanks(line)) {
      const PlanCell& cell = table.cells[word.seat.cell];
      TextLine& words = rows[cell.row].lines[cell.column];
      words.push_back(word);
      words.front().joinsOn = false;
    }
  }
  // A label's blank is in the next column, if nothing else is.
  for (Block& row : rows) {
    for (std::size_t column = row.lines.size(); column-- > 1;) {
      TextLine& label = row.lines[column - 1];
      if (label.empty() || !label.back().isTyped || !row.lines[column].empty() ||
          row.spans[column].rows == 0)
        continue;
      row.lines[column].push_back(std::move(label.back()));
      label.pop_back();
    }
  }
  return rows;
}

}  // namespace

std::vector<Block> blocksOf(const TextRegion& region, std::span<const TextLine> lines) {
  if (region.kind == Region::Kind::Table)
    return lines.empty() ? std::vector<Block>() : rowBlocksOf(region, lines);
  std::vector<Block> blocks;
  if (!region.figure.empty() || region.cutting)
    blocks.push_back(
        {.kind = Block::Kind::Figure, .figure = region.figure, .cutting = region.cutting});
  if (!lines.empty()) blocks.push_back({Block::Kind::Labels, {TextLine()}});
  for (const TextLine& line : lines)
    std::ranges::copy(line, std::back_inserter(blocks.back().lines[0]));
  return blocks;
}

TextLine withBlanks(const TextLine& line) {
  TextLine words;
  for (const TextWord& word : line) {
    words.push_back(word);
    if (!word.seat.isBeforeBlank) continue;
    TextWord& blank = words.emplace_back(typedWordOf(kUnfilled));
    blank.box = word.box;
    blank.unit = word.unit;
    blank.row = word.row;
    blank.seat = word.seat;
  }
  return words;
}

}  // namespace olai
