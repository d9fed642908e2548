#include "core/document/lesson.h"

#include "core/ink/cleaning.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/word_place.h"

namespace olai {

bool isPlausibleLabel(const WordReading& read, const WordReading& aligned) {
  // Each symbol either looks the part, or fills a group that was read with some doubt.
  return std::all_of(
      aligned.symbols.begin(), aligned.symbols.end(), [&](const SymbolReading& symbol) {
        return symbol.confidence > 0.002F ||
               std::any_of(read.symbols.begin(), read.symbols.end(), [&](const SymbolReading& old) {
                 return old.parts == symbol.parts && old.confidence < 0.8F;
               });
      });
}

Profile lessonFrom(const Script& script, const Ink& ink, const Parts& parts, Symbol form) {
  Profile lesson{script.name()};
  if (!parts.empty())
    lesson.learnLetter({script.form(form).text, inkOf(ink, parts), placeOf(ink).unit});
  return lesson;
}

Profile lessonFrom(const Script& script, const Ink& ink, const WordReading* before,
                   const WordReading& after) {
  Profile lesson{script.name()};
  for (const SymbolReading& symbol : after.symbols) {
    const auto same = [&](const SymbolReading& old) {
      return old.form == symbol.form && old.parts == symbol.parts;
    };
    if (before == nullptr || std::none_of(before->symbols.begin(), before->symbols.end(), same)) {
      lesson.learn(lessonFrom(script, ink, symbol.parts, symbol.form));
    }
  }
  // The word without the punctuation around it; a number is not worth remembering.
  Symbols letters = script.toSymbols(after.text).value_or(Symbols());
  std::erase_if(letters,
                [&](Symbol symbol) { return script.form(symbol).kind == FormKind::Punctuation; });
  const auto isLetter = [&](Symbol symbol) { return script.form(symbol).isAlphabetic(); };
  if (!letters.empty() && std::all_of(letters.begin(), letters.end(), isLetter))
    lesson.words[script.toText(letters)] = 1;
  return lesson;
}

Profile lessonFrom(const Script& script, const Profile::WordSample& sample) {
  Profile lesson = lessonFrom(script, sample.ink, nullptr, {sample.text});
  if (!script.toSymbols(sample.text) || sample.ink.empty()) return lesson;
  // Hundreds of words are kept, so each keeps only what its picture shows.
  constexpr double kKeptHeight = 100;
  constexpr double kKeptTolerance = 0.8;
  const Ink clean = cleanInk(sample.ink, {sample.letterHeight}).ink;
  const Box box = boundsOf(clean);
  const double scale =
      kKeptHeight / std::max({letterHeight(clean), sample.letterHeight, box.extent() / 100});
  Ink kept = transformed(clean, scale, scale, -box.left * scale, -box.top * scale);
  for (Stroke& stroke : kept) {
    stroke = cornersOf(stroke, kKeptTolerance);
    for (Point& point : stroke) point = {std::round(point.x), std::round(point.y)};
  }
  lesson.learnWord({sample.text, std::move(kept), std::round(sample.letterHeight * scale),
                    sample.guessed, false, sample.note});
  return lesson;
}

}  // namespace olai
