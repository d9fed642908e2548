#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/ink/word_place.h"
#include "core/layout/region.h"

namespace olai {

/// A piece of writing: a stroke before the page is read, and a word afterwards.
struct PageMark {
  WordPlace place;
  /// When it was begun, in strokes.
  std::uint64_t serial = 0;
};

/// All that a page's regions depend on.
struct PageMarks {
  std::vector<PageMark> writing;
  /// The strokes that are no writing. They must outlive it.
  std::vector<const Stroke*> drawn{};
  /// The user's, in the user's order.
  std::vector<Region> given{};
  /// Whether the serials are those of a pen.
  bool hasOrder = false;
};

/// A cell of a table, a label of a figure, or the whole of a text.
struct PlanCell {
  Indices marks{};
  std::size_t row = 0;
  std::size_t column = 0;
  /// How many it covers.
  std::size_t rows = 1;
  std::size_t columns = 1;
  /// No line of writing runs from one zone into another.
  std::size_t zone = 0;
};

/// How a table's cells are told apart.
enum class TableStyle { Ruled, Aligned, Form };

struct PlanRegion {
  Region::Kind kind = Region::Kind::Text;
  Box area{};
  /// A table has all of them, the empty ones too, row by row.
  std::vector<PlanCell> cells{};
  std::size_t rows = 1;
  std::size_t columns = 1;
  TableStyle style = TableStyle::Aligned;
  /// The strokes of PageMarks::drawn that make a figure.
  Indices drawn{};
  /// Which of PageMarks::given it is.
  std::optional<std::size_t> given{};
};

struct PagePlan {
  /// In reading order. Each mark is in exactly one cell.
  std::vector<PlanRegion> regions;
  /// For each row of boxes that take one letter or digit each, the marks in it.
  std::vector<Indices> boxed{};
  /// The marks that are followed by a line or by boxes with nothing filled in.
  Indices beforeBlanks{};
  /// The height of the page's letters.
  double unit = 1;
};

/// Parts a page into regions by its rules and its white space. It reads nothing.
PagePlan planOf(const PageMarks& page);

}  // namespace olai
