#include <set>

#include "core/document/edits.h"
#include "core/document/stems.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/page/page_reader.h"

namespace olai {
namespace {

/// The selected strokes of a word, and the others.
std::pair<Word, Word> divide(const Word& word, const Indices& selected) {
  const std::set<std::size_t> chosen(selected.begin(), selected.end());
  std::pair<Word, Word> halves;
  for (std::size_t i = 0; i < word.ink.size(); ++i) {
    (chosen.contains(i) ? halves.first : halves.second).take(word, i);
  }
  halves.first.loose = halves.second.loose = true;
  halves.second.sealed = word.sealed;
  halves.second.anchor = word.anchor;
  if (word.isHeld() && *chosen.begin() >= word.ink.size() - word.addedStrokes)
    carryOver(word, nullptr, halves.second);
  return halves;
}

template <typename Test>
Selection strokesWhere(const NotePage& page, const Box& area, const Test& holds) {
  Selection selection;
  for (const auto& [id, word] : page.words()) {
    for (std::size_t i = 0; word->place.box.meets(area) && i < word->ink.size(); ++i) {
      if (holds(word->ink[i])) selection[id].push_back(i);
    }
  }
  return selection;
}

template <typename Test>
bool mostly(const Stroke& stroke, const Test& holds) {
  const Stroke probes = resample(stroke, 21);
  return std::count_if(probes.begin(), probes.end(), holds) > 10;
}

}  // namespace

Change addStroke(NotePage& page, Stroke stroke, const Brush& brush) {
  if (stroke.empty()) return {};
  Change change{{},
                {page.make({.ink = {std::move(stroke)},
                            .serials = {page.nextSerial()},
                            .loose = true,
                            .brushes = {brush}})}};
  page.apply(change);
  return change;
}

Change addInk(NotePage& page, const Ink& ink) {
  Drawing strokes;
  for (const Stroke& stroke : ink) strokes.push_back({stroke});
  return addInk(page, strokes);
}

Change addInk(NotePage& page, const Drawing& strokes) {
  Change change;
  const std::uint64_t first = page.nextSerial();
  const auto add = [&](const Indices& own, bool drawing, const Placement& placement) {
    Word word{.ink = {}, .serials = {}, .loose = !drawing, .drawing = drawing};
    for (const std::size_t stroke : own) {
      word.ink.push_back(strokes[stroke].points);
      word.serials.push_back(first + stroke);
      word.brushes.push_back(strokes[stroke].brush);
    }
    page.place(change.added.emplace_back(page.make(std::move(word)))->id, placement);
  };
  Page writing;
  Indices numbers;
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    if (strokes[i].brush.kind != Brush::Kind::Writing) {
      add({i}, true, {page.newLine()});
      continue;
    }
    writing.ink.push_back(strokes[i].points);
    writing.isTraced |= strokes[i].brush.isTraced;
    numbers.push_back(i);
  }
  PageText text = PageReader().read(writing);
  for (std::vector<PageWord>& line : text.lines) {
    const std::uint64_t number = page.newLine();
    for (PageWord& word : line) {
      for (std::size_t& stroke : word.strokes) stroke = numbers[stroke];
      add(word.strokes, false, {number, word.along});
    }
  }
  for (const Indices& drawing : text.drawings) {
    for (const std::size_t stroke : drawing) add({numbers[stroke]}, true, {page.newLine()});
  }
  page.apply(change);
  return change;
}

Change eraseStrokes(NotePage& page, const Selection& selection) {
  Change change;
  for (const auto& [id, strokes] : selection) {
    const SharedWord word = page.find(id);
    if (!word || strokes.empty()) continue;
    change.removed.push_back(word);
    Word rest = divide(*word, strokes).second;
    rest.formerText = page.textOf(*word);
    if (!rest.ink.empty()) change.added.push_back(page.make(std::move(rest)));
  }
  page.apply(change);
  return change;
}

Change moveStrokes(NotePage& page, const Selection& selection, double x, double y) {
  Change change;
  for (const auto& [id, strokes] : selection) {
    const SharedWord word = page.find(id);
    if (!word || strokes.empty()) continue;
    change.removed.push_back(word);
    auto [moved, rest] = divide(*word, strokes);
    if (rest.ink.empty()) {
      change.added.push_back(movedWord(page, *word, x, y));
      continue;
    }
    moved.ink = shifted(std::move(moved.ink), x, y);
    change.added.push_back(page.make(std::move(moved)));
    change.added.push_back(page.make(std::move(rest)));
  }
  page.apply(change);
  return change;
}

SharedWord movedWord(NotePage& page, Word word, double x, double y) {
  const std::vector<WordReading>* readings = page.readings(word.id);
  word.ink = shifted(std::move(word.ink), x, y);
  SharedWord moved = page.make(std::move(word));
  if (readings != nullptr) page.setReadings(moved->id, *readings);
  return moved;
}

Selection strokesTouched(const NotePage& page, const Point& from, const Point& to, double radius) {
  const Stroke way = resampleByStep({from, to}, radius);
  return strokesWhere(page, boundsOf(way).grown(radius), [&](const Stroke& stroke) {
    return std::any_of(way.begin(), way.end(),
                       [&](const Point& at) { return distanceToStroke(at, stroke) <= radius; });
  });
}

Selection strokesInside(const NotePage& page, const Stroke& outline) {
  return strokesWhere(page, boundsOf(outline), [&](const Stroke& stroke) {
    return mostly(stroke, [&](const Point& point) { return encloses(outline, point); });
  });
}

Selection wholeWord(const Word& word) { return {{word.id, allIndices(word.ink.size())}}; }

}  // namespace olai
