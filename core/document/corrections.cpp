#include "core/document/edits.h"
#include "core/ink/geometry.h"
#include "core/segment/pieces.h"

namespace olai {
namespace {

Change replace(Document& document, std::vector<SharedWord> old, std::vector<Word> fresh,
               const std::vector<WordReading>* readings = nullptr) {
  Change change{std::move(old), {}};
  for (Word& word : fresh) {
    // The user has now spoken of all its ink.
    word.addedStrokes = 0;
    word.stem.reset();
    word.drawing = false;
    change.added.push_back(document.make(std::move(word)));
    if (readings != nullptr) document.setReadings(change.added.back()->id, *readings);
  }
  document.apply(change);
  return change;
}

/// Null when the word or the symbol is not there.
const SymbolReading* symbolAt(const Document& document, WordId id, std::size_t index) {
  const SharedWord word = document.find(id);
  const WordReading* reading = word ? document.chosen(*word) : nullptr;
  if (reading == nullptr || index >= reading->symbols.size() ||
      reading->symbols[index].parts.empty())
    return nullptr;
  return &reading->symbols[index];
}

/// New pins take the place of any that share ink with them, and the word is read again.
Change withPins(Document& document, WordId id, const std::vector<Pin>& pins) {
  const SharedWord old = document.find(id);
  Word word = *old;
  word.formerText = document.textOf(*old);
  word.correction.reset();
  for (const Pin& pin : pins) {
    std::erase_if(word.pins,
                  [&](const Pin& other) { return without(other.parts, pin.parts) != other.parts; });
  }
  word.pins.insert(word.pins.end(), pins.begin(), pins.end());
  return replace(document, {old}, {word});
}

/// For each stroke, 0 if it lies left of the border and else 1.
Indices sidesOf(const Ink& ink, double border) {
  Indices sides;
  for (const Stroke& stroke : ink) sides.push_back(boundsOf(stroke).midX() < border ? 0 : 1);
  return sides;
}

Change divide(Document& document, const SharedWord& old, const Indices& sides) {
  std::vector<Word> halves(2);
  for (std::size_t i = 0; i < sides.size(); ++i) {
    Word& half = halves[sides[i]];
    half.ink.push_back(old->ink[i]);
    half.serials.push_back(old->serials[i]);
    half.sealed = true;
  }
  halves[0].breakBefore = old->breakBefore;
  return halves[0].ink.empty() || halves[1].ink.empty() ? Change()
                                                        : replace(document, {old}, halves);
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

Change correct(Document& document, WordId id, WordReading reading) {
  const SharedWord old = document.find(id);
  if (!old) return {};
  Word word = *old;
  reading.confidence = 1;
  word.correction = std::move(reading);
  return replace(document, {old}, {word}, document.readings(id));
}

Change setBreakBefore(Document& document, WordId id, Break kind) {
  const SharedWord old = document.find(id);
  if (!old || old->breakBefore == kind) return {};
  Word word = *old;
  word.breakBefore = kind;
  word.sealed = true;
  return replace(document, {old}, {word}, document.readings(id));
}

Change pinSymbol(Document& document, WordId id, std::size_t symbol, Symbol form) {
  const SymbolReading* group = symbolAt(document, id, symbol);
  return group != nullptr ? withPins(document, id, {{coalesced(group->parts), form}}) : Change();
}

Change splitGroup(Document& document, WordId id, std::size_t symbol) {
  const SymbolReading* group = symbolAt(document, id, symbol);
  if (group == nullptr) return {};
  const auto [left, right] = bisect(document.find(id)->ink, group->parts);
  return right.empty() ? Change() : withPins(document, id, {{left}, {right}});
}

Change joinGroupWithNext(Document& document, WordId id, std::size_t symbol) {
  const SymbolReading* first = symbolAt(document, id, symbol);
  const SymbolReading* second = symbolAt(document, id, symbol + 1);
  if (first == nullptr || second == nullptr) return {};
  Parts both = first->parts;
  both.insert(both.end(), second->parts.begin(), second->parts.end());
  return withPins(document, id, {{coalesced(both)}});
}

Change splitWord(Document& document, WordId id, std::optional<std::size_t> symbol) {
  const SharedWord old = document.find(id);
  if (!old || (symbol && symbolAt(document, id, *symbol) == nullptr)) return {};
  if (!symbol) return splitWordAt(document, id, widestGapOf(old->ink));
  const std::vector<SymbolReading>& symbols = document.chosen(*old)->symbols;
  Indices sides = sidesOf(old->ink, boundsOf(inkOf(old->ink, symbols[*symbol].parts)).left);
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    for (const StrokePart& part : symbols[i].parts) {
      if (part.isWhole()) sides[part.stroke] = i < *symbol ? 0 : 1;
    }
  }
  return divide(document, old, sides);
}

Change splitWordAt(Document& document, WordId id, double x) {
  const SharedWord old = document.find(id);
  return old ? divide(document, old, sidesOf(old->ink, x)) : Change();
}

Change joinWordWithNext(Document& document, WordId id) {
  for (const std::vector<SharedWord>& line : document.lines()) {
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
      if (line[i]->id != id) continue;
      Word word;
      word.sealed = true;
      word.breakBefore = line[i]->breakBefore;
      for (const SharedWord& old : {line[i], line[i + 1]}) {
        append(word.ink, old->ink);
        word.serials.insert(word.serials.end(), old->serials.begin(), old->serials.end());
        word.formerText += document.textOf(*old);
      }
      return replace(document, {line[i], line[i + 1]}, {word});
    }
  }
  return {};
}

}  // namespace olai
