#include "core/document/selection_edits.h"

#include "core/ink/geometry.h"
#include "core/page/by_gaps.h"
#include "core/page/page_reader.h"

#include <map>
#include <utility>

namespace olai {
namespace {

Word partOf(const Word& word, const Indices& strokes) {
  Word part{.ink = {}, .serials = {}, .loose = true, .anchor = word.anchor};
  for (const std::size_t stroke : strokes) part.take(word, stroke);
  return part;
}

/// What is selected of each word, as a word. One that is selected whole keeps its id, by which its
/// readings are found.
struct Lifted {
  std::vector<Word> chosen;
  std::vector<Word> rest;
  std::vector<SharedWord> old;
};

Lifted lift(const NotePage& page, const Selection& selection) {
  Lifted lifted;
  for (const auto& [id, given] : selection) {
    const SharedWord word = page.find(id);
    if (!word || given.empty()) continue;
    Indices strokes = given;
    std::ranges::sort(strokes);
    Indices others;
    std::ranges::set_difference(allIndices(word->ink.size()), strokes, std::back_inserter(others));
    lifted.old.push_back(word);
    lifted.chosen.push_back(others.empty() ? *word : partOf(*word, strokes));
    if (!others.empty()) lifted.rest.push_back(partOf(*word, others));
  }
  return lifted;
}

SharedWord remade(NotePage& page, Word word, const NotePage& source) {
  const auto readings = source.sharedReadings(word.id);
  SharedWord made = page.make(std::move(word));
  if (readings && !made->drawing) page.setReadings(made->id, *readings);
  return made;
}

Change putBack(NotePage& page, Lifted lifted) {
  Change change{std::move(lifted.old), {}};
  for (auto* words : {&lifted.chosen, &lifted.rest}) {
    for (Word& word : *words) change.added.push_back(remade(page, std::move(word), page));
  }
  page.apply(change);
  return change;
}

}  // namespace

NotePage excerptOf(const NotePage& page, const Selection& selection) {
  NotePage excerpt(page.script());
  for (Word& word : lift(page, selection).chosen) {
    const auto readings = page.sharedReadings(word.id);
    const WordId id = excerpt.restore(std::move(word))->id;
    if (readings) excerpt.setReadings(id, *readings);
  }
  excerpt.arrange();
  return excerpt;
}

Change paste(NotePage& page, const NotePage& excerpt, double x, double y) {
  NotePage source = excerpt;
  if (&source.script() != &page.script()) source.changeScript(page.script());
  const std::uint64_t first = page.nextSerial();
  Change change;
  for (const auto& [id, old] : source.words()) {
    Word word = *old;
    word.ink = shifted(std::move(word.ink), x, y);
    word.anchor = 0;
    for (std::uint64_t& serial : word.serials) serial += first;
    change.added.push_back(remade(page, std::move(word), source));
  }
  page.apply(change);
  return change;
}

Change resizeStrokes(NotePage& page, const Selection& selection, const Point& still,
                     double factor) {
  Lifted lifted = lift(page, selection);
  for (Word& word : lifted.chosen)
    word.ink = transformed(std::move(word.ink), factor, factor, still.x * (1 - factor),
                           still.y * (1 - factor));
  return putBack(page, std::move(lifted));
}

Change recolourStrokes(NotePage& page, const Selection& selection, const std::string& colour) {
  Lifted lifted;
  for (const auto& [id, strokes] : selection) {
    const SharedWord word = page.find(id);
    if (!word) continue;
    lifted.old.push_back(word);
    lifted.chosen.push_back(*word);
    for (const std::size_t stroke : strokes) lifted.chosen.back().brushes[stroke].colour = colour;
  }
  return putBack(page, std::move(lifted));
}

Change markAsDrawing(NotePage& page, const Selection& selection) {
  Lifted lifted = lift(page, selection);
  for (const Word& word : std::exchange(lifted.chosen, {})) {
    for (std::size_t stroke = 0; stroke < word.ink.size(); ++stroke) {
      Brush& brush = lifted.chosen.emplace_back(partOf(word, {stroke})).brushes.front();
      if (!brush.isHighlighter()) brush.kind = Brush::Kind::Drawing;
    }
  }
  return putBack(page, std::move(lifted));
}

Change markAsText(NotePage& page, const Selection& selection) {
  Lifted lifted = lift(page, selection);
  std::map<std::uint64_t, DrawnStroke> strokes;
  for (Word& word : std::exchange(lifted.chosen, {})) {
    if (word.brushes.front().isHighlighter() || word.correction) {
      lifted.rest.push_back(std::move(word));
      continue;
    }
    for (std::size_t i = 0; i < word.ink.size(); ++i)
      strokes[word.serials[i]] = {word.ink[i], word.brushes[i]};
  }
  Word all;
  for (auto& [serial, stroke] : strokes) {
    all.ink.push_back(std::move(stroke.points));
    all.serials.push_back(serial);
    all.brushes.emplace_back(stroke.brush).kind = Brush::Kind::Writing;
  }
  // A sealed word is never taken for a drawing.
  for (const std::vector<Indices>& line : wordsByGaps(all.ink)) {
    for (const Indices& word : line) lifted.chosen.emplace_back(partOf(all, word)).sealed = true;
  }
  return putBack(page, std::move(lifted));
}

Change readAnew(NotePage& page, const Selection& selection) {
  Lifted lifted;
  for (const auto& [id, strokes] : selection) {
    const SharedWord word = page.find(id);
    if (!word || word->isFigure()) continue;
    lifted.old.push_back(word);
    lifted.chosen.emplace_back(partOf(*word, allIndices(word->ink.size()))).formerText =
        page.textOf(*word);
  }
  return putBack(page, std::move(lifted));
}

}  // namespace olai
