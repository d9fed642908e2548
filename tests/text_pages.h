#pragma once

#include "core/base/text.h"
#include "core/document/written_text.h"
#include "tests/support.h"

namespace olai::test {

/// A page whose words are these, as if written with letters 20 units high and 12 wide. Leading
/// spaces indent a line, and an empty one leaves a gap.
inline WrittenText pageSaying(const std::vector<std::string>& lines,
                              const Script& script = tamil()) {
  WrittenText page{&script};
  double top = 0;
  for (const std::string& line : lines) {
    top += 60;
    double left = 40;
    if (!line.empty()) page.lines.emplace_back();
    for (const std::string_view word : split(line, ' ')) {
      const double width = 12 * static_cast<double>(toCodePoints(word).size());
      if (!word.empty())
        page.lines.back().push_back({std::string(word), {left, top, left + width, top + 20}, 20});
      left += width + 16;
    }
  }
  return page;
}

}  // namespace olai::test
