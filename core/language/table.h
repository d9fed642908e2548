#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/files.h"

namespace olai {

/// Rows of cells as a spreadsheet or a text editor saves them.
struct TextTable {
  struct Row {
    std::size_t line = 0;
    /// Without their quotes and outer spaces. At least one is not empty.
    std::vector<std::string> cells;

    std::string_view cell(std::size_t column) const {
      return column < cells.size() ? std::string_view(cells[column]) : "";
    }
  };

  std::vector<Row> rows;
  std::size_t columns = 0;

  /// Finds the separator by itself. Throws Error for a file that is not Unicode text.
  static TextTable read(const Path& path);
};

/// A number as any locale's spreadsheet shows it, such as 1,20,000 or 1.200,5 or ௧௨.
std::optional<double> parseCount(std::string_view cell);

}  // namespace olai
