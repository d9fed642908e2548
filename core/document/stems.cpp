#include "core/document/stems.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights: how far new ink must reach past the corrected word to stand beside it.
constexpr double kLeastOutreach = -0.15;

/// The correction with these symbols around it; they may be signs that change its last letter.
std::string textAround(const Script& script, const Symbols& before, const std::string& correction,
                       const Symbols& after) {
  const std::optional<Symbols> own = script.toSymbols(correction);
  if (!own || script.toText(*own) != correction)
    return nfc(script.toText(before) + correction + script.toText(after));
  Symbols all = before;
  all.insert(all.end(), own->begin(), own->end());
  all.insert(all.end(), after.begin(), after.end());
  return script.toText(all);
}

std::optional<WordReading> grownReading(const Script& script, const Word& word,
                                        WordReading reading) {
  const Stem& stem = *word.stem;
  const std::size_t held = word.ink.size() - word.addedStrokes;
  const Box corrected = boundsOf(select(word.ink, allIndices(held)));
  std::vector<SymbolReading> sides[2];
  Symbols spelt[2];
  bool changesIt = false;
  for (const SymbolReading& symbol : reading.symbols) {
    Parts fresh = symbol.parts;
    std::erase_if(fresh, [&](const StrokePart& part) { return part.stroke < held; });
    if (fresh.empty()) continue;
    const Box box = boundsOf(inkOf(word.ink, fresh));
    const bool beside = std::max(box.right - corrected.right, corrected.left - box.left) >
                        kLeastOutreach * word.place.unit;
    if (!beside || lengthOf(inkOf(word.ink, fresh)) < lengthOf(inkOf(word.ink, symbol.parts)) / 2) {
      changesIt = true;
      continue;
    }
    const std::size_t side = box.midX() < corrected.midX() ? 0 : 1;
    sides[side].emplace_back(symbol).parts = std::move(fresh);
    spelt[side].insert(spelt[side].end(), script.form(symbol.form).symbols.begin(),
                       script.form(symbol.form).symbols.end());
  }
  const std::size_t at = stem.misread.empty() ? std::string::npos : reading.text.find(stem.misread);
  if (reading.text.find(stem.correction.text) != std::string::npos) return reading;
  if (at != std::string::npos) {
    reading.text = nfc(reading.text.replace(at, stem.misread.size(), stem.correction.text));
  } else if (changesIt && sides[0].empty() && sides[1].empty()) {
    return std::nullopt;
  } else {
    reading.text = textAround(script, spelt[0], stem.correction.text, spelt[1]);
  }
  if (stem.correction.symbols.empty()) {
    reading.symbols.clear();
    return reading;
  }
  reading.symbols = std::move(sides[0]);
  reading.symbols.insert(reading.symbols.end(), stem.correction.symbols.begin(),
                         stem.correction.symbols.end());
  reading.symbols.insert(reading.symbols.end(), sides[1].begin(), sides[1].end());
  return reading;
}

}  // namespace

void carryOver(const Word& old, const std::vector<WordReading>* readings, Word& grown) {
  grown.pins = old.pins;
  grown.anchor = old.anchor;
  grown.sealed = old.sealed;
  grown.breakBefore = old.breakBefore;
  grown.addedStrokes = grown.ink.size() - (old.ink.size() - old.addedStrokes);
  grown.stem = old.stem;
  if (old.correction)
    grown.stem = {*old.correction,
                  readings != nullptr && !readings->empty() ? readings->front().text : ""};
  if (grown.stem && grown.addedStrokes == 0)
    grown.correction = std::exchange(grown.stem, {})->correction;
}

std::vector<WordReading> grownFromStem(const Script& script, const Word& word,
                                       std::vector<WordReading> readings) {
  if (readings.empty() || !grownReading(script, word, readings.front())) {
    readings.insert(readings.begin() + (readings.empty() ? 0 : 1), word.stem->correction);
    readings.front().confidence = 0;
    return readings;
  }
  std::vector<WordReading> grown;
  for (const WordReading& reading : readings) {
    std::optional<WordReading> next = grownReading(script, word, reading);
    if (!next) continue;
    // Readings that differed only where the user has spoken are now one.
    const auto same = std::ranges::find(grown, next->text, &WordReading::text);
    if (same == grown.end()) {
      grown.push_back(std::move(*next));
    } else {
      same->confidence = std::min(same->confidence + next->confidence, 1.0F);
    }
  }
  if (std::ranges::count(grown, readings.front().text, &WordReading::text) == 0)
    grown.emplace_back(readings.front()).confidence = 0;
  return grown;
}

bool hasLostItsStem(const Word& word, const std::string& text) {
  return word.stem && nfd(text).find(nfd(word.stem->correction.text)) == std::string::npos;
}

}  // namespace olai
