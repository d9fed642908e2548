#include "core/segment/page.h"

#include "core/ink/geometry.h"
#include "core/page/by_gaps.h"
#include "core/page/clean_page.h"
#include "core/page/gaps.h"
#include "core/page/reading_order.h"
#include "core/page/spacing.h"
#include "core/page/tracking.h"

namespace olai {

std::vector<Indices> arrangeInLines(const std::vector<WordPlace>& words) {
  // Each word stands in as a zigzag of its own width and its letters' height.
  Ink ink;
  std::vector<Indices> groups;
  std::vector<PageMark> ordered;
  for (const WordPlace& word : words) {
    constexpr int kZigs = 12;
    groups.push_back({ink.size()});
    ordered.push_back({word, ink.size()});
    Stroke& zigzag = ink.emplace_back();
    for (int i = 0; i <= kZigs; ++i)
      zigzag.push_back({std::lerp(word.box.left, word.box.right, 1.0 * i / kZigs),
                        word.middle + word.unit * (i % 2 == 0 ? 0.6 : -0.6)});
  }
  const PageStrokes strokes(ink);
  std::vector<Indices> lines;
  for (const Track& track : followLines(strokes, groups))
    std::ranges::stable_sort(lines.emplace_back(track.strokes()), {},
                             [&](std::size_t word) { return words[word].box.left; });
  return inReadingOrder(lines, {.writing = ordered, .hasOrder = true}).lines;
}

Line splitLine(const Ink& ink) {
  if (ink.empty()) return {};
  const Page given{ink};
  const CleanPage page(given);
  const LinePieces pieces = piecesOfLine(page.page(), page.strokes(),
                                         Track(page.strokes(), allIndices(page.strokes().size())));
  Line words;
  for (const WordSpan& span : chooseWords(pieces, {}))
    words.push_back(page.givenStrokes(pieces.strokesOf(span.first, span.end, page.page())));
  return words;
}

std::vector<Line> splitPage(const Ink& ink, double fallbackUnit) {
  return wordsByGaps(ink, fallbackUnit);
}

}  // namespace olai
