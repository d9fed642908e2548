#include "core/page/reading_order.h"

#include <algorithm>
#include <optional>
#include <span>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights: the narrowest gutter, and how far a column's lines may start from its edge.
constexpr double kNarrowestGutter = 2.5;
constexpr double kRaggedness = 1.3;
/// A gutter is also this much wider than the spaces beside it.
constexpr double kGutterOverSpaces = 1.8;
constexpr double kLeastAlignedShare = 0.7;
/// Unless the pen shows that they were written one after the other, columns need this many lines,
/// and this many words in each on average. Less is a table, which is read by rows.
constexpr std::size_t kLeastColumnLines = 3;
constexpr double kLeastWordsInColumn = 1.5;
/// Letters so much larger are a heading, even if its space happens to lie over the gutter.
constexpr double kSpanningHeadingSize = 1.6;
constexpr std::size_t kDeepestColumns = 8;

class LineOrder {
 public:
  explicit LineOrder(const std::vector<OrderedWord>& words) : words_(words) {}

  void sortDownward(std::vector<Indices>& lines) const {
    std::vector<std::pair<double, double>> slopes{{0, 1e-30}};
    for (const Indices& line : lines) {
      const WordPlace& first = words_[line.front()].place;
      const WordPlace& last = words_[line.back()].place;
      const double across = last.box.midX() - first.box.midX();
      if (across > 0) slopes.emplace_back((last.middle - first.middle) / across, across);
    }
    const double slope = weightedMedian(std::move(slopes));
    std::vector<std::pair<double, Indices>> heights;
    for (Indices& line : lines) {
      double sum = 0;
      for (const std::size_t word : line)
        sum += words_[word].place.middle - slope * boxOf(word).midX();
      heights.emplace_back(sum / static_cast<double>(line.size()), std::move(line));
    }
    std::ranges::sort(heights);
    for (std::size_t i = 0; i < lines.size(); ++i) lines[i] = std::move(heights[i].second);
  }

  std::vector<Indices> byColumns(std::span<const Indices> lines, std::size_t depth = 1) const {
    std::vector<Indices> ordered;
    std::size_t done = 0;
    for (std::size_t row = 0; row < lines.size() && depth < kDeepestColumns; ++row) {
      const std::optional<Columns> found =
          row < done ? std::nullopt : columnsFrom(lines, done, row);
      if (!found) continue;
      ordered.insert(ordered.end(), lines.data() + done, lines.data() + found->first);
      for (const auto* side : {&found->left, &found->right})
        std::ranges::move(byColumns(*side, depth + 1), std::back_inserter(ordered));
      done = found->end;
    }
    ordered.insert(ordered.end(), lines.data() + done, lines.data() + lines.size());
    return ordered;
  }

 private:
  /// The lines [first, end), parted at a gutter.
  struct Columns {
    std::size_t first;
    std::size_t end;
    std::vector<Indices> left{};
    std::vector<Indices> right{};
  };

  const Box& boxOf(std::size_t word) const { return words_[word].place.box; }

  /// Tries each word of the row that has room before it as the start of a right-hand column.
  std::optional<Columns> columnsFrom(std::span<const Indices> lines, std::size_t least,
                                     std::size_t row) const {
    for (std::size_t i = 0; i < lines[row].size(); ++i) {
      const WordPlace& start = words_[lines[row][i]].place;
      const Indices& neighbour = lines[row + 1 < lines.size() ? row + 1 : row];
      const double before = boxOf(i > 0 ? lines[row][i - 1] : neighbour.front()).right;
      if (start.box.left - before < kNarrowestGutter * start.unit) continue;
      const Box gutter{start.box.left - kNarrowestGutter * start.unit, 0,
                       start.box.left - kRaggedness * start.unit, 0};
      const auto isClear = [&](const Indices& line) {
        return std::ranges::none_of(line, [&](std::size_t word) {
          return boxOf(word).overlapX(gutter) > 0 ||
                 words_[word].place.unit > kSpanningHeadingSize * start.unit;
        });
      };
      Columns columns{row, row + 1};
      while (columns.first > least && isClear(lines[columns.first - 1])) --columns.first;
      while (columns.end < lines.size() && isClear(lines[columns.end])) ++columns.end;
      for (const Indices& line : lines.subspan(columns.first, columns.end - columns.first)) {
        const auto border = std::ranges::find_if(
            line, [&](std::size_t word) { return boxOf(word).left >= gutter.right; });
        if (border != line.begin()) columns.left.emplace_back(line.begin(), border);
        if (border != line.end()) columns.right.emplace_back(border, line.end());
      }
      const auto isSmaller = [&](const Indices& line) {
        return kSpanningHeadingSize * words_[line.front()].place.unit < start.unit;
      };
      if (!std::ranges::any_of(columns.right, isSmaller) && areColumns(columns, start))
        return columns;
    }
    return std::nullopt;
  }

  bool areColumns(const Columns& columns, const WordPlace& start) const {
    if (std::min(columns.left.size(), columns.right.size()) < 2) return false;
    const auto aligned = std::ranges::count_if(columns.right, [&](const Indices& line) {
      return boxOf(line.front()).left < start.box.left + kRaggedness * start.unit;
    });
    if (static_cast<double>(aligned) <
        kLeastAlignedShare * static_cast<double>(columns.right.size()))
      return false;
    std::vector<std::pair<double, double>> spaces{{0, 1e-3}};
    Box boxes[2];
    bool prose = true;
    for (const auto* side : {&columns.left, &columns.right}) {
      std::size_t count = 0;
      for (const Indices& line : *side) {
        count += line.size();
        for (const std::size_t word : line) boxes[side == &columns.left ? 0 : 1].add(boxOf(word));
        for (std::size_t i = 1; i < line.size(); ++i)
          spaces.emplace_back(boxOf(line[i]).left - boxOf(line[i - 1]).right, 1);
      }
      prose = prose && side->size() >= kLeastColumnLines &&
              static_cast<double>(count) >= kLeastWordsInColumn * static_cast<double>(side->size());
    }
    if (boxes[0].overlapY(boxes[1]) < std::min(boxes[0].height(), boxes[1].height()) / 2)
      return false;
    if (-boxes[0].overlapX(boxes[1]) <
        std::max(kNarrowestGutter * start.unit,
                 kGutterOverSpaces * weightedMedian(std::move(spaces))))
      return false;
    const auto isBeside = [&](const Indices& line) {
      return boxOf(line.front()).top < boxes[1].bottom;
    };
    const auto serialOf = [&](const Indices& line) { return words_[line.front()].serial; };
    const bool inTurn =
        std::ranges::is_sorted(columns.left, {}, serialOf) &&
        std::ranges::is_sorted(columns.right, {}, serialOf) &&
        std::ranges::all_of(columns.left, [&](const Indices& line) {
          return !isBeside(line) || serialOf(line) < serialOf(columns.right.front());
        });
    return prose || inTurn;
  }

  const std::vector<OrderedWord>& words_;
};

}  // namespace

std::vector<Indices> inReadingOrder(std::vector<Indices> lines,
                                    const std::vector<OrderedWord>& words) {
  const LineOrder order(words);
  order.sortDownward(lines);
  return order.byColumns(lines);
}

}  // namespace olai
