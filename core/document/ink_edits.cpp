#include <set>

#include "core/document/edits.h"
#include "core/document/stems.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/page/page_reader.h"

namespace olai {
namespace {

void addStrokeTo(Word& word, Stroke stroke, std::uint64_t serial) {
  word.ink.push_back(std::move(stroke));
  word.serials.push_back(serial);
}

/// The selected strokes of a word, and the others.
std::pair<Word, Word> divide(const Word& word, const Indices& selected) {
  const std::set<std::size_t> chosen(selected.begin(), selected.end());
  std::pair<Word, Word> halves;
  for (std::size_t i = 0; i < word.ink.size(); ++i) {
    addStrokeTo(chosen.contains(i) ? halves.first : halves.second, word.ink[i], word.serials[i]);
  }
  halves.first.loose = halves.second.loose = true;
  halves.second.sealed = word.sealed;
  if (word.isHeld() && *chosen.begin() >= word.ink.size() - word.addedStrokes)
    carryOver(word, nullptr, halves.second);
  return halves;
}

template <typename Test>
Selection strokesWhere(const NotePage& document, const Box& area, const Test& holds) {
  Selection selection;
  for (const auto& [id, word] : document.words()) {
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

Change addStroke(NotePage& document, Stroke stroke, const Brush& brush) {
  if (stroke.empty()) return {};
  Change change{{},
                {document.make({.ink = {std::move(stroke)},
                                .serials = {document.nextSerial()},
                                .loose = true,
                                .brushes = {brush}})}};
  document.apply(change);
  return change;
}

Change addInk(NotePage& document, const Ink& ink) {
  Drawing strokes;
  for (const Stroke& stroke : ink) strokes.push_back({stroke});
  return addInk(document, strokes);
}

Change addInk(NotePage& document, const Drawing& strokes) {
  Change change;
  const std::uint64_t first = document.nextSerial();
  const auto add = [&](const Indices& own, bool drawing, const Placement& placement) {
    Word word{.ink = {}, .serials = {}, .loose = !drawing, .drawing = drawing};
    for (const std::size_t stroke : own) {
      addStrokeTo(word, strokes[stroke].points, first + stroke);
      word.brushes.push_back(strokes[stroke].brush);
    }
    document.place(change.added.emplace_back(document.make(std::move(word)))->id, placement);
  };
  Page page;
  Indices numbers;
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    if (strokes[i].brush.kind != Brush::Kind::Writing) {
      add({i}, true, {document.newLine()});
      continue;
    }
    page.ink.push_back(strokes[i].points);
    page.isTraced |= strokes[i].brush.isTraced;
    numbers.push_back(i);
  }
  PageText text = PageReader().read(page);
  for (std::vector<PageWord>& line : text.lines) {
    const std::uint64_t number = document.newLine();
    for (PageWord& word : line) {
      for (std::size_t& stroke : word.strokes) stroke = numbers[stroke];
      add(word.strokes, false, {number, word.along});
    }
  }
  for (const Indices& drawing : text.drawings) {
    for (const std::size_t stroke : drawing) add({numbers[stroke]}, true, {document.newLine()});
  }
  document.apply(change);
  return change;
}

Change eraseStrokes(NotePage& document, const Selection& selection) {
  Change change;
  for (const auto& [id, strokes] : selection) {
    const SharedWord word = document.find(id);
    if (!word || strokes.empty()) continue;
    change.removed.push_back(word);
    Word rest = divide(*word, strokes).second;
    rest.formerText = document.textOf(*word);
    if (!rest.ink.empty()) change.added.push_back(document.make(std::move(rest)));
  }
  document.apply(change);
  return change;
}

Change moveStrokes(NotePage& document, const Selection& selection, double x, double y) {
  Change change;
  for (const auto& [id, strokes] : selection) {
    const SharedWord word = document.find(id);
    if (!word || strokes.empty()) continue;
    change.removed.push_back(word);
    auto [moved, rest] = divide(*word, strokes);
    if (rest.ink.empty()) {
      change.added.push_back(movedWord(document, *word, x, y));
      continue;
    }
    moved.ink = shifted(std::move(moved.ink), x, y);
    change.added.push_back(document.make(std::move(moved)));
    change.added.push_back(document.make(std::move(rest)));
  }
  document.apply(change);
  return change;
}

SharedWord movedWord(NotePage& document, Word word, double x, double y) {
  const std::vector<WordReading>* readings = document.readings(word.id);
  word.ink = shifted(std::move(word.ink), x, y);
  SharedWord moved = document.make(std::move(word));
  if (readings != nullptr) document.setReadings(moved->id, *readings);
  return moved;
}

Selection strokesTouched(const NotePage& document, const Point& from, const Point& to,
                         double radius) {
  const Stroke way = resampleByStep({from, to}, radius);
  return strokesWhere(document, boundsOf(way).grown(radius), [&](const Stroke& stroke) {
    return std::any_of(way.begin(), way.end(),
                       [&](const Point& at) { return distanceToStroke(at, stroke) <= radius; });
  });
}

Selection strokesInside(const NotePage& document, const Stroke& outline) {
  return strokesWhere(document, boundsOf(outline), [&](const Stroke& stroke) {
    return mostly(stroke, [&](const Point& point) { return encloses(outline, point); });
  });
}

Selection wholeWord(const Word& word) { return {{word.id, allIndices(word.ink.size())}}; }

Change turnPage(NotePage& document, double radians) {
  const Box before = document.bounds();
  const Box after = boundsOf(rotated(document.ink(), radians));
  Change change;
  for (const auto& [id, old] : document.words()) {
    // What the user said of a word that lay the wrong way up was said of other groups.
    Word word{.ink = shifted(rotated(old->ink, radians), before.left - after.left,
                             before.top - after.top),
              .serials = old->serials,
              .loose = !old->correction};
    if (old->correction) word.correction = {old->correction->text, 0, 1};
    change.removed.push_back(old);
    change.added.push_back(document.make(std::move(word)));
  }
  document.apply(change);
  return change;
}

}  // namespace olai
