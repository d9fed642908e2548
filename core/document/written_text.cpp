#include "core/document/written_text.h"

#include <utility>

#include "core/document/page_order.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

std::vector<TextRegion> textRegionsOf(const PagePlan& plan,
                                      const std::function<DrawnStroke(std::size_t)>& drawn,
                                      const std::function<Drawing(std::size_t)>& word) {
  std::vector<TextRegion> regions;
  for (const PlanRegion& planned : plan.regions) {
    TextRegion& region = regions.emplace_back(TextRegion{planned});
    for (const std::size_t stroke : std::exchange(region.drawn, {}))
      region.figure.push_back(drawn(stroke));
    for (PlanCell& cell : region.cells) {
      for (const std::size_t mark : std::exchange(cell.marks, {})) {
        if (region.kind == Region::Kind::Figure)
          std::ranges::move(word(mark), std::back_inserter(region.figure));
      }
    }
  }
  return regions;
}

Drawing drawingOf(const Word& word) {
  Drawing strokes;
  for (std::size_t i = 0; i < word.ink.size(); ++i)
    strokes.push_back({word.ink[i], word.brushes[i]});
  return strokes;
}

void seatIn(TextLine& line, TextWord word, const WordSeat& seat, std::size_t row) {
  word.seat = seat;
  word.joinsOn = seat.joinsOn && !line.empty();
  word.row = row;
  line.push_back(std::move(word));
}

}  // namespace

Box boundsOf(const TextLine& line) {
  Box box;
  for (const TextWord& word : line) box.add(word.box);
  return box;
}

WrittenText writtenTextOf(const NotePage& page) {
  WrittenText text{.script = &page.script(), .passages = page.overlay().passages};
  const PageOrder& order = page.order();
  for (const Indices& line : order.lines) {
    TextLine words;
    for (const std::size_t number : line) {
      const Word& word = *order.words[number];
      // A stroke that has yet to find its word would flash up as a line of its own.
      if ((word.loose && word.ink.size() == 1 && word.formerText.empty() &&
           !page.untidyPlaces().empty()) ||
          order.plan.regions[order.seats[number].region].kind == Region::Kind::Ignored)
        continue;
      seatIn(words,
             {page.textOf(word), word.place.box, word.place.unit, word.id, page.isDoubtful(word),
              word.breakBefore},
             order.seats[number], text.lines.size());
      words.back().anchor = word.anchor;
      if (const auto* read = page.readings(word.id); word.correction && read && !read->empty())
        words.back().misread = read->front().text;
    }
    if (!words.empty()) text.lines.push_back(std::move(words));
  }
  for (const auto& [id, word] : page.words()) {
    if (word->drawing) std::ranges::move(drawingOf(*word), std::back_inserter(text.drawings));
  }
  text.regions = textRegionsOf(
      order.plan,
      [&](std::size_t stroke) {
        const auto& [word, number] = order.drawn[stroke];
        return DrawnStroke{word->ink[number], word->brushes[number]};
      },
      [&](std::size_t word) { return drawingOf(*order.words[word]); });
  return text;
}

void findRegions(WrittenText& page, bool isByPen,
                 const std::function<Drawing(const TextWord&)>& inkOf) {
  PageMarks marks{.writing = {}, .hasOrder = isByPen};
  std::vector<const DrawnStroke*> drawn;
  for (const DrawnStroke& stroke : page.drawings) {
    if (!stroke.brush.isHighlighter()) marks.drawn.push_back(&drawn.emplace_back(&stroke)->points);
  }
  TextLine words;
  std::vector<Indices> lines;
  for (TextLine& line : std::exchange(page.lines, {})) {
    if (!line.empty()) lines.emplace_back();
    for (TextWord& word : line) {
      Ink ink;
      for (DrawnStroke& stroke : inkOf(word)) ink.push_back(std::move(stroke.points));
      const bool hasStrokes = word.read && !word.read->strokes.empty();
      marks.writing.push_back(
          {ink.empty() ? WordPlace{word.box, word.box.midY(), word.unit} : placeOf(ink),
           hasStrokes ? word.read->strokes.front() : words.size()});
      lines.back().push_back(words.size());
      words.push_back(std::move(word));
    }
  }
  const OrderedPage order = inReadingOrder(lines, marks);
  page.regions = textRegionsOf(
      order.plan, [&](std::size_t stroke) { return *drawn[stroke]; },
      [&](std::size_t word) { return inkOf(words[word]); });
  for (const Indices& line : order.lines) {
    page.lines.emplace_back();
    for (const std::size_t word : line)
      seatIn(page.lines.back(), std::move(words[word]), order.seats[word], page.lines.size() - 1);
  }
}

TextWord typedWordOf(std::string_view text) {
  TextWord word{std::string(text)};
  word.isTyped = true;
  word.read = std::make_shared<const TranscriptWord>(
      TranscriptWord{{}, {}, {WordReading{word.text, 0, 1}}, true});
  return word;
}

}  // namespace olai
