#include "core/segment/page.h"

#include <algorithm>

#include "core/ink/geometry.h"
#include "core/page/read_page.h"
#include "core/page/reading_order.h"
#include "core/page/tracking.h"

namespace olai {

WordPlace placeOf(const Ink& word) {
  WordPlace place{boundsOf(word), 0, letterHeight(word)};
  double total = 0;
  for (const Stroke& stroke : word) {
    const double weight = lengthOf(stroke) + place.unit / 100;
    total += weight;
    place.middle = std::lerp(place.middle, centroidOf(stroke).y, weight / total);
  }
  return place;
}

std::vector<Indices> arrangeInLines(const std::vector<WordPlace>& words) {
  // Each word stands in as a zigzag of its own width and its letters' height.
  Ink ink;
  std::vector<Indices> groups;
  std::vector<OrderedWord> ordered;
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
  return inReadingOrder(std::move(lines), ordered);
}

Line splitLine(const Ink& ink) {
  if (ink.empty()) return {};
  const Page page{ink};
  const PageStrokes strokes(page.ink);
  const LinePieces pieces = piecesOfLine(page, strokes, Track(strokes, allIndices(ink.size())));
  Line words;
  for (const WordSpan& span : chooseWords(pieces, {}))
    words.push_back(pieces.strokesOf(span.first, span.end, page));
  return words;
}

std::vector<Line> splitPage(const Ink& ink, double fallbackUnit) {
  PageText text = readPage({.ink = ink, .usualHeight = fallbackUnit}, nullptr);
  std::vector<Line> lines;
  for (std::vector<PageWord>& line : text.lines) {
    lines.emplace_back();
    for (PageWord& word : line) lines.back().push_back(std::move(word.strokes));
  }
  // Callers count on getting every stroke back.
  std::ranges::sort(text.drawing);
  if (!text.drawing.empty()) lines.push_back({std::move(text.drawing)});
  return lines;
}

}  // namespace olai
