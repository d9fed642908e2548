#include "core/page/read_page.h"

#include <algorithm>

#include "core/base/parallel.h"
#include "core/ink/geometry.h"
#include "core/page/reading_order.h"

namespace olai {

PageText readPage(const Page& page, const Recognizer* recognizer, const Context& context,
                  unsigned threads) {
  const PageStrokes strokes(page.ink);
  const PageLayout layout = findLines(page, strokes);
  std::vector<std::vector<PageWord>> read(layout.lines.size());
  parallelFor(
      read.size(),
      [&](std::size_t i) {
        read[i] = LineReader(recognizer, context).read(page, strokes, layout.lines[i]);
      },
      threads);

  PageText text{{}, layout.drawing};
  std::vector<PageWord> words;
  std::vector<OrderedWord> places;
  std::vector<Indices> lines(read.size());
  for (std::size_t i = 0; i < read.size(); ++i) {
    for (PageWord& word : read[i]) {
      if (word.drawing) {
        text.drawing.insert(text.drawing.end(), word.strokes.begin(), word.strokes.end());
        continue;
      }
      lines[layout.lines[i].insertedAt ? layout.lines[i].insertedAt->first : i].push_back(
          words.size());
      places.push_back({placeOf(select(page.ink, word.strokes)), word.strokes.front()});
      words.push_back(std::move(word));
    }
  }
  std::erase(lines, Indices());
  for (Indices& line : lines)
    std::ranges::stable_sort(line, {}, [&](std::size_t word) { return words[word].along; });
  for (const Indices& line : inReadingOrder(std::move(lines), places)) {
    text.lines.emplace_back();
    for (const std::size_t word : line) text.lines.back().push_back(std::move(words[word]));
  }
  return text;
}

}  // namespace olai
