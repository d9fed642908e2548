#include "core/document/edits.h"
#include "core/ink/geometry.h"
#include "core/segment/pieces.h"

namespace olai {
namespace {

Change replace(NotePage& page, std::vector<SharedWord> old, std::vector<Word> fresh,
               const std::vector<WordReading>* readings = nullptr) {
  Change change{std::move(old), {}};
  for (Word& word : fresh) {
    // The user has now spoken of all its ink.
    word.addedStrokes = 0;
    word.stem.reset();
    word.drawing = false;
    change.added.push_back(page.make(std::move(word)));
    if (readings != nullptr) page.setReadings(change.added.back()->id, *readings);
  }
  page.apply(change);
  return change;
}

/// Null when the word or the symbol is not there.
const SymbolReading* symbolAt(const NotePage& page, WordId id, std::size_t index) {
  const SharedWord word = page.find(id);
  const WordReading* reading = word ? page.chosen(*word) : nullptr;
  if (reading == nullptr || index >= reading->symbols.size() ||
      reading->symbols[index].parts.empty())
    return nullptr;
  return &reading->symbols[index];
}

/// New pins take the place of any that share ink with them, and the word is read again.
Change withPins(NotePage& page, WordId id, const std::vector<Pin>& pins) {
  const SharedWord old = page.find(id);
  Word word = *old;
  word.formerText = page.textOf(*old);
  word.correction.reset();
  for (const Pin& pin : pins) {
    std::erase_if(word.pins,
                  [&](const Pin& other) { return without(other.parts, pin.parts) != other.parts; });
  }
  word.pins.insert(word.pins.end(), pins.begin(), pins.end());
  return replace(page, {old}, {word});
}

/// For each stroke, 0 if it lies left of the border and else 1.
Indices sidesOf(const Ink& ink, double border) {
  Indices sides;
  for (const Stroke& stroke : ink) sides.push_back(boundsOf(stroke).midX() < border ? 0 : 1);
  return sides;
}

Change divide(NotePage& page, const SharedWord& old, const Indices& sides) {
  std::vector<Word> halves(2);
  for (std::size_t i = 0; i < sides.size(); ++i) {
    Word& half = halves[sides[i]];
    half.take(*old, i);
    half.sealed = true;
  }
  halves[0].breakBefore = old->breakBefore;
  halves[0].anchor = halves[1].anchor = old->anchor;
  return halves[0].ink.empty() || halves[1].ink.empty() ? Change() : replace(page, {old}, halves);
}

/// The x at which the most empty width parts the strokes.
double widestGapOf(const Ink& ink) {
  std::vector<Box> boxes;
  for (const Stroke& stroke : ink) boxes.push_back(boundsOf(stroke));
  std::sort(boxes.begin(), boxes.end(), [](const Box& a, const Box& b) { return a.left < b.left; });
  double right = boxes.front().right;
  std::pair widest(-std::numeric_limits<double>::infinity(), right);
  for (std::size_t i = 1; i < boxes.size(); ++i) {
    widest = std::max(widest, {boxes[i].left - right, boxes[i].left});
    right = std::max(right, boxes[i].right);
  }
  return widest.second;
}

}  // namespace

Change correct(NotePage& page, WordId id, WordReading reading) {
  const SharedWord old = page.find(id);
  if (!old) return {};
  Word word = *old;
  reading.confidence = 1;
  word.correction = std::move(reading);
  return replace(page, {old}, {word}, page.readings(id));
}

Change pinSymbol(NotePage& page, WordId id, std::size_t symbol, Symbol form) {
  const SymbolReading* group = symbolAt(page, id, symbol);
  return group != nullptr ? withPins(page, id, {{coalesced(group->parts), form}}) : Change();
}

Change splitGroup(NotePage& page, WordId id, std::size_t symbol) {
  const SymbolReading* group = symbolAt(page, id, symbol);
  if (group == nullptr) return {};
  const auto [left, right] = bisect(page.find(id)->ink, group->parts);
  return right.empty() ? Change() : withPins(page, id, {{left}, {right}});
}

Change joinGroupWithNext(NotePage& page, WordId id, std::size_t symbol) {
  const SymbolReading* first = symbolAt(page, id, symbol);
  const SymbolReading* second = symbolAt(page, id, symbol + 1);
  if (first == nullptr || second == nullptr) return {};
  Parts both = first->parts;
  both.insert(both.end(), second->parts.begin(), second->parts.end());
  return withPins(page, id, {{coalesced(both)}});
}

Change splitWord(NotePage& page, WordId id, std::optional<std::size_t> symbol) {
  const SharedWord old = page.find(id);
  if (!old || (symbol && symbolAt(page, id, *symbol) == nullptr)) return {};
  if (!symbol) return splitWordAt(page, id, widestGapOf(old->ink));
  const std::vector<SymbolReading>& symbols = page.chosen(*old)->symbols;
  Indices sides = sidesOf(old->ink, boundsOf(inkOf(old->ink, symbols[*symbol].parts)).left);
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    for (const StrokePart& part : symbols[i].parts) {
      if (part.isWhole()) sides[part.stroke] = i < *symbol ? 0 : 1;
    }
  }
  return divide(page, old, sides);
}

Change splitWordAt(NotePage& page, WordId id, double x) {
  const SharedWord old = page.find(id);
  return old ? divide(page, old, sidesOf(old->ink, x)) : Change();
}

Change joinWordWithNext(NotePage& page, WordId id) {
  for (const std::vector<SharedWord>& line : page.lines()) {
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
      if (line[i]->id != id) continue;
      Word word;
      word.sealed = true;
      word.breakBefore = line[i]->breakBefore;
      word.anchor = line[i]->anchor != 0 ? line[i]->anchor : line[i + 1]->anchor;
      for (const SharedWord& old : {line[i], line[i + 1]}) {
        for (std::size_t stroke = 0; stroke < old->ink.size(); ++stroke) word.take(*old, stroke);
        word.formerText += page.textOf(*old);
      }
      return replace(page, {line[i], line[i + 1]}, {word});
    }
  }
  return {};
}

}  // namespace olai
