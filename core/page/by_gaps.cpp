#include "core/page/by_gaps.h"

#include <algorithm>

#include "core/page/page_reader.h"

namespace olai {

std::vector<std::vector<Indices>> wordsByGaps(const Ink& ink, double usualHeight) {
  PageText text = PageReader().read({.ink = ink, .usualHeight = usualHeight});
  std::vector<std::vector<Indices>> lines;
  for (std::vector<PageWord>& line : text.lines) {
    lines.emplace_back();
    for (PageWord& word : line) lines.back().push_back(std::move(word.strokes));
  }
  // Callers count on getting every stroke back.
  Indices drawn;
  for (const Indices& drawing : text.drawings)
    drawn.insert(drawn.end(), drawing.begin(), drawing.end());
  std::ranges::sort(drawn);
  if (!drawn.empty()) lines.push_back({std::move(drawn)});
  return lines;
}

}  // namespace olai
