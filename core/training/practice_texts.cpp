#include "core/training/practice_texts.h"

#include <algorithm>
#include <cmath>

#include "core/base/error.h"
#include "core/base/text.h"

namespace olai {
namespace {

/// Flattens the frequencies, so that the network learns shapes and leaves words to the language.
constexpr double kFrequencyPower = 0.55;
constexpr double kAythamShare = 0.02;
constexpr std::size_t kLongestPractice = 10;

/// In these, N is a number, D a digit, W a word, L a letter or syllable, and M any mark.
const std::vector<std::string_view> kPatterns{
    "N",   "N",     "N",  "N",     "D",    "D",   "N.",   "D)",  "DD/DD/N", "DD-DD", "D,DDD.DD",
    "N/D", "DD:DD", "NL", "N-L",   "₹N",   "$N",  "₹N/-", "N%",  "D+D=N",   "L=D",   "L&L",
    "L@N", "#N",    "*L", "L.L.L", "L.L.", "L.W", "L.L",  "(W)", "(W",      "\"W",   "\"W\"",
    "'W",  "'W'",   "-W", "L-W",   "L/L",  "M",   "M",    "M",   "LM",      "MLM",   "DM"};
const std::vector<std::string_view> kClosingMarks{
    ".", ".", ".", ".", ".", ".", ".",  ",", ",",   ",",  ",",   ",",   "?",
    "!", ":", ";", "-", "-", ")", "\"", "'", "...", "..", ".\"", "..!", "',"};

}  // namespace

PracticeTexts::PracticeTexts(const Script& script, const std::vector<WeightedWord>& words)
    : script_(&script) {
  const bool ownLettersAreLatin = &script == &english();
  for (Symbol symbol = 0; symbol < static_cast<Symbol>(script.symbolCount()); ++symbol) {
    const Form& form = script.form(symbol);
    if (form.isAlphabetic() && form.latin == ownLettersAreLatin) letters_.push_back(symbol);
    if (form.kind == FormKind::Digit && form.text.size() > 1) ownDigits_.push_back(symbol);
  }
  double total = 0;
  for (const WeightedWord& word : words) {
    std::optional<Symbols> symbols = script.toSymbols(word.text);
    if (!symbols) continue;
    words_.push_back(std::move(*symbols));
    runningWeights_.push_back(total += std::pow(word.weight, kFrequencyPower));
  }
  if (words_.empty()) throw Error("none of the words can be written in " + script.name());
}

Symbols PracticeTexts::word(Random& random) const {
  const double draw = random.uniform(0, runningWeights_.back());
  Symbols symbols =
      words_[std::lower_bound(runningWeights_.begin(), runningWeights_.end() - 1, draw) -
             runningWeights_.begin()];
  while (symbols.size() > kLongestPractice || !script_->isWellFormed(symbols)) symbols.pop_back();
  return symbols;
}

Symbols PracticeTexts::ending(Random& random) const {
  while (true) {
    Symbols symbols = word(random);
    symbols.erase(symbols.begin(), symbols.end() - static_cast<std::ptrdiff_t>(std::min(
                                                       symbols.size(), 1 + random.below(4))));
    if (script_->isWellFormed(symbols)) return symbols;
  }
}

Symbols PracticeTexts::closingMark(Random& random) const {
  return script_->toSymbols(random.pick(kClosingMarks)).value();
}

Symbols PracticeTexts::anyLetters(std::size_t count, Random& random) const {
  Symbols symbols;
  Script::State state = Script::kStart;
  while (symbols.size() < count || !script_->isComplete(state)) {
    const Symbol symbol = random.pick(letters_);
    const std::optional<Script::State> next = script_->next(state, symbol);
    if (!next) continue;
    symbols.push_back(symbol);
    state = *next;
  }
  return symbols;
}

Symbols PracticeTexts::filled(std::string_view pattern, Random& random) const {
  const bool ownDigits = !ownDigits_.empty() && random.chance(0.3);
  const auto find = [&](char32_t point) { return script_->find(toUtf8({&point, 1})).value(); };
  Symbols symbols;
  for (const char32_t code : toCodePoints(pattern)) {
    Symbols part;
    if (code == U'N' || code == U'D') {
      for (std::size_t digits = code == U'D' ? 1 : 1 + random.below(5); digits > 0; --digits)
        part.push_back(ownDigits ? random.pick(ownDigits_)
                                 : find(random.pick(std::u32string_view(U"00123456789"))));
    } else if (code == U'W') {
      part = word(random);
    } else if (code == U'L') {
      part = random.chance(0.5) ? anyLetters(1, random) : ending(random);
    } else {
      part = {find(code == U'M' ? random.pick(std::u32string_view(U"..,,--?!()/:;'\"₹$%+=&@*#"))
                                : code)};
    }
    symbols.insert(symbols.end(), part.begin(), part.end());
  }
  return symbols;
}

Symbols PracticeTexts::next(Random& random) const {
  if (random.chance(0.13)) return filled(random.pick(kPatterns), random);
  Symbols symbols = random.chance(0.14)   ? anyLetters(1 + random.below(6), random)
                    : random.chance(0.07) ? ending(random)
                                          : word(random);
  // It is far rarer in the lists than dots and rings that look like it are on a page.
  if (const auto aytham = script_->find("ஃ"); aytham && random.chance(kAythamShare)) {
    Symbols with = symbols;
    with.insert(with.begin() + static_cast<std::ptrdiff_t>(random.below(with.size() + 1)), *aytham);
    if (script_->isWellFormed(with)) symbols = std::move(with);
  }
  if (random.chance(0.14)) {
    const Symbols mark = closingMark(random);
    symbols.insert(symbols.end(), mark.begin(), mark.end());
  }
  return symbols;
}

}  // namespace olai
