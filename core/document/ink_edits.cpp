#include <set>

#include "core/document/edits.h"
#include "core/document/scratch_out.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

void addStrokeTo(Word& word, Stroke stroke, std::uint64_t serial) {
  word.ink.push_back(std::move(stroke));
  word.serials.push_back(serial);
}

/// Ink that all but touches a letter of the word, and is not on another line.
bool touches(const Word& word, const Box& box) {
  const double unit = word.place.unit;
  return std::abs(box.midY() - word.place.middle) < 1.2 * unit &&
         std::any_of(word.ink.begin(), word.ink.end(), [&](const Stroke& stroke) {
           const Box letter = boundsOf(stroke);
           return letter.extent() > 0.5 * unit && letter.gapTo(box) < 0.2 * unit;
         });
}

/// The words that the page splitter puts together with the new ink, nearest first.
std::vector<SharedWord> wordsJoinedBy(const Ink& fresh, const std::vector<SharedWord>& words,
                                      double usualHeight) {
  constexpr std::size_t kMostNeighbours = 8;
  const Box box = boundsOf(fresh);
  std::vector<SharedWord> near;
  for (const SharedWord& word : words) {
    const double unit = std::max({word->place.unit, box.height(), usualHeight / 2});
    if (word->place.box.gapTo(box) < 3 * unit) near.push_back(word);
  }
  const auto remoteness = [&](const SharedWord& word) {
    return word->place.box.gapTo(box) + 0.2 * std::abs(word->place.middle - box.midY());
  };
  std::sort(near.begin(), near.end(),
            [&](const auto& a, const auto& b) { return remoteness(a) < remoteness(b); });
  near.resize(std::min(near.size(), kMostNeighbours));

  Ink local = fresh;
  std::vector<SharedWord> owners(fresh.size());
  for (const SharedWord& word : near) {
    append(local, word->ink);
    owners.resize(local.size(), word);
  }
  std::map<SharedWord, double> shared;
  for (const Line& line : splitPage(local, usualHeight)) {
    for (const Indices& together : line) {
      if (together.front() >= fresh.size()) continue;
      for (const std::size_t stroke : together) ++shared[owners[stroke]];
    }
  }
  // A stray mark of another word may fall in with the new ink; that does not bring its word along.
  std::erase_if(near, [&](const SharedWord& word) {
    return 2 * shared[word] < static_cast<double>(word->ink.size()) && !touches(*word, box);
  });
  const auto isSettled = [](const SharedWord& word) {
    return word->sealed || word->correction || !word->pins.empty();
  };
  if (!near.empty() && isSettled(near.front())) return {near.front()};
  std::erase_if(near, isSettled);
  return near;
}

/// Adds to `change` what it takes to put loose ink among `words`, and brings `words` up to date.
void place(Document& document, const Word& loose, double usualHeight,
           std::vector<SharedWord>& words, Change& change) {
  Word merged;
  for (const SharedWord& old : wordsJoinedBy(loose.ink, words, usualHeight)) {
    for (std::size_t i = 0; i < old->ink.size(); ++i)
      addStrokeTo(merged, old->ink[i], old->serials[i]);
    merged.sealed = old->sealed;
    merged.formerText += document.textOf(*old);
    std::erase(words, old);
    if (std::erase(change.added, old) == 0) change.removed.push_back(old);
  }
  for (std::size_t i = 0; i < loose.ink.size(); ++i)
    addStrokeTo(merged, loose.ink[i], loose.serials[i]);
  words.push_back(change.added.emplace_back(document.make(std::move(merged))));
}

std::vector<SharedWord> allWords(const Document& document) {
  std::vector<SharedWord> words;
  for (const auto& entry : document.words()) words.push_back(entry.second);
  return words;
}

/// The selected strokes of a word, and the others.
std::pair<Word, Word> divide(const Word& word, const Indices& selected) {
  const std::set<std::size_t> chosen(selected.begin(), selected.end());
  std::pair<Word, Word> halves;
  for (std::size_t i = 0; i < word.ink.size(); ++i) {
    addStrokeTo(chosen.contains(i) ? halves.first : halves.second, word.ink[i], word.serials[i]);
  }
  halves.second.sealed = word.sealed;
  return halves;
}

template <typename Test>
Selection strokesWhere(const Document& document, const Box& area, const Test& holds) {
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

Change addStroke(Document& document, Stroke stroke, double usualHeight) {
  Change change;
  std::vector<SharedWord> words = allWords(document);
  if (!stroke.empty())
    place(document, {0, {std::move(stroke)}, {document.nextSerial()}}, usualHeight, words, change);
  document.apply(change);
  return change;
}

Change addInk(Document& document, const Ink& ink) {
  Change change;
  const std::uint64_t first = document.nextSerial();
  for (const Line& line : splitPage(ink)) {
    for (const Indices& strokes : line) {
      Word word;
      for (const std::size_t stroke : strokes) addStrokeTo(word, ink[stroke], first + stroke);
      change.added.push_back(document.make(std::move(word)));
    }
  }
  document.apply(change);
  return change;
}

Change eraseStrokes(Document& document, const Selection& selection) {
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

Change moveStrokes(Document& document, const Selection& selection, double x, double y) {
  Change change;
  std::vector<SharedWord> words = allWords(document);
  std::vector<Word> loose;
  for (const auto& [id, strokes] : selection) {
    const SharedWord word = document.find(id);
    if (!word || strokes.empty()) continue;
    change.removed.push_back(word);
    std::erase(words, word);
    auto [moved, rest] = divide(*word, strokes);
    const bool whole = rest.ink.empty();
    if (whole) moved = *word;
    moved.ink = shifted(std::move(moved.ink), x, y);
    words.push_back(change.added.emplace_back(document.make(whole ? moved : rest)));
    if (!whole) {
      loose.push_back(std::move(moved));
    } else if (const auto* readings = document.readings(id)) {
      document.setReadings(words.back()->id, *readings);
    }
  }
  for (const Word& ink : loose) place(document, ink, 0, words, change);
  document.apply(change);
  return change;
}

Selection strokesTouched(const Document& document, const Point& from, const Point& to,
                         double radius) {
  const Stroke way = resampleByStep({from, to}, radius);
  return strokesWhere(document, boundsOf(way).grown(radius), [&](const Stroke& stroke) {
    return std::any_of(way.begin(), way.end(),
                       [&](const Point& at) { return distanceToStroke(at, stroke) <= radius; });
  });
}

Selection strokesInside(const Document& document, const Stroke& outline) {
  return strokesWhere(document, boundsOf(outline), [&](const Stroke& stroke) {
    return mostly(stroke, [&](const Point& point) { return encloses(outline, point); });
  });
}

Selection strokesScratched(const Document& document, const Stroke& stroke) {
  if (!isScratchOut(stroke)) return {};
  const Box box = boundsOf(stroke);
  const Box area = box.grown(0.1 * box.height());
  const auto covered = [&](const Stroke& ink) {
    return mostly(ink, [&](const Point& point) { return area.contains(point); });
  };
  Selection selection = strokesWhere(document, area, covered);
  // Dots and signs over the scratched letters go with them.
  for (auto& [id, strokes] : selection) {
    const Word& word = *document.find(id);
    for (std::size_t i = 0; i < word.ink.size(); ++i) {
      const double middle = boundsOf(word.ink[i]).midX();
      if (middle >= area.left && middle <= area.right && !covered(word.ink[i]))
        strokes.push_back(i);
    }
  }
  return selection;
}

Selection wholeWord(const Word& word) { return {{word.id, allIndices(word.ink.size())}}; }

}  // namespace olai
