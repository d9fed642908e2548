#include "core/training/codes.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// N is a number, D a digit, C a capital, L a small letter, U a unit, O an ordinal's ending and W a
/// recorded word.
const std::vector<std::string_view> kCodePatterns{
    "N",     "N",     "DD",    "DDDDDD",   "DDD-DDDD", "(N)",     "#N",   "D/D",  "D/DD",
    "DD/D",  "N/N",   "N-N",   "DD/DD/DD", "D/D/DDDD", "DD.D.DD", "D:DD", "N.DD", "D,DDD",
    "+DD",   "N%",    "N,",    "N.",       "DC",       "DC",      "NC",   "NC",   "NL",
    "CD",    "CN",    "LN",    "C-D",      "N-C",      "N/C",     "CCN",  "CCD",  "NCC",
    "CDC",   "CCDDC", "L.N",   "CC-N",     "DO",       "DDO",     "DDO",  "NU",   "NU",
    "D:DDU", "WN",    "WD",    "W-N",      "W.N",      "W@W",     "WN@W", "W.W",  "L@W.LL",
    "$N",    "$N.DD", "W://W", "LLL.L.W",  "W/L",      "L=D+L"};
const std::vector<std::string_view> kUnits{"am", "pm", "AM", "PM", "kg", "km", "cm", "mm",
                                           "ml", "mg", "g",  "m",  "k",  "s",  "GB", "MB"};
const std::vector<std::string_view> kOrdinalEndings{"th", "th", "th", "st", "nd", "rd"};
constexpr double kRaisedEndingShare = 0.45;

std::string textFor(char code, Random& random) {
  const auto oneOf = [&](char first, std::size_t count) {
    return std::string(1, static_cast<char>(first + static_cast<char>(random.below(count))));
  };
  if (code == 'C') return oneOf('A', 26);
  if (code == 'L') return oneOf('a', 26);
  if (code == 'U') return std::string(random.pick(kUnits));
  if (code == 'O') return std::string(random.pick(kOrdinalEndings));
  if (code != 'N' && code != 'D') return {code};
  std::string digits;
  for (std::size_t count = code == 'D' ? 1 : 1 + random.below(4); count > 0; --count)
    digits += random.pick(std::string_view("011234567789"));
  return digits;
}

}  // namespace

std::string codeText(const PracticeTexts& words, Random& random) {
  std::string text;
  for (const char part : random.pick(kCodePatterns))
    text += part == 'W' ? english().toText(words.word(random)) : textFor(part, random);
  return text;
}

WrittenWord writeCode(const WordComposer& composer, const std::vector<WrittenWord>& words,
                      Random& random) {
  HandStyle style = HandStyle::any(random);
  style.joins = 0;
  // In x-heights.
  const double gap = random.chance(0.3) ? random.uniform(0.4, 1.1) : random.uniform(-0.05, 0.4);
  WrittenWord code{&english()};
  for (const char part : random.pick(kCodePatterns)) {
    if (part == 'W') {
      code.extend(random.pick(words), random.uniform(0.1, 0.6));
      continue;
    }
    const bool raised = part == 'O' && random.chance(kRaisedEndingShare);
    const double scale = raised ? random.uniform(0.5, 0.9) : 1;
    const double rise = raised ? random.uniform(0.5, 1.5) : 0;
    const Symbols symbols = english().toSymbols(textFor(part, random)).value();
    for (const Symbol symbol : symbols) {
      WrittenWord next = composer.write({symbol}, style, random);
      next.ink = transformed(std::move(next.ink), scale, scale, 0, random.normal(0.08) - rise);
      const double overhang = english().form(symbol).text == "/" ? random.uniform(0, 0.4) : 0;
      code.extend(next, scale * (gap + random.normal(0.08 + gap / 5)) - overhang);
    }
  }
  return code;
}

}  // namespace olai
