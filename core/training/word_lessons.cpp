#include "core/training/word_lessons.h"

#include <cmath>

#include "core/formats/read_ink.h"
#include "core/ink/cleaning.h"
#include "core/ink/geometry.h"
#include "core/ink/variation.h"
#include "core/ink/word_picture.h"
#include "core/training/codes.h"
#include "core/training/devices.h"
#include "core/training/distort.h"
#include "core/training/font_ink.h"

namespace olai {
namespace {

/// Of English lessons: composed codes, and recorded words with digits in them.
constexpr double kCodeShare = 0.2;
constexpr double kRecordedNumberShare = 0.03;
/// Of the other English lessons; the rest are composed of isolated letters.
constexpr double kRecordedShare = 0.86;
/// Of Tamil and Kannada lessons: an English word with an ending, such as bus-ல்.
constexpr double kMixedShare = 0.025;
/// Of all lessons: those that come through a bad device.
constexpr double kBadDeviceShare = 0.22;
/// Tamil and Kannada have this share of the printed lessons that English has.
constexpr double kIndicPrintShare = 0.3;
/// Of printed English: codes, words in capitals, and words that begin with one.
constexpr double kPrintedCodeShare = 0.22;
constexpr double kAllCapitalsShare = 0.12;
constexpr double kCapitalisedShare = 0.33;
constexpr int kWidestLesson = 400;
constexpr std::size_t kLongestWordInCode = 7;

bool hasDigit(const WrittenWord& word) {
  return std::ranges::any_of(word.symbols, [&](Symbol symbol) {
    return word.script->form(symbol).kind == FormKind::Digit;
  });
}

std::string withCapitals(std::string text, std::size_t count) {
  for (std::size_t i = 0; i < std::min(count, text.size()); ++i) {
    if (text[i] >= 'a' && text[i] <= 'z') text[i] = static_cast<char>(text[i] - 'a' + 'A');
  }
  return text;
}

/// Unlike those of the set of digits, most of these have a bare 1 and an uncrossed 7.
SymbolBank loneDigits(const Script& script, const std::vector<WrittenWord>& recorded) {
  SymbolBank bank(script);
  for (const WrittenWord& word : recorded) {
    if (word.symbols.size() == 1 && hasDigit(word))
      bank.add({script.find(english().toText(word.symbols)).value(), word.ink, {}});
  }
  return bank;
}

std::vector<Lessons::Source> letterSources(const Script& script, const Path& corpora,
                                           const std::vector<WrittenWord>& recorded) {
  const std::map<std::string, std::vector<std::pair<double, const char*>>> own{
      {"tamil", {{66, "tamil/symbols/train"}, {32, "tamil/symbols/extra"}}},
      {"kannada",
       {{72, "kannada/aksharas/train"},
        {20, "kannada/aksharas/extra"},
        {30, "kannada/ottus/train.unp"}}},
      {"english", {{100, "english/letters.unp"}}}};
  constexpr double kFontWeight = 6;
  // Its 1 has a flag and its 7 no bar, a contrast that the recorded digits seldom show.
  constexpr double kEnglishFontWeight = 80;
  std::vector<Lessons::Source> sources;
  for (const auto& [weight, path] : own.at(script.name())) {
    sources.push_back({SymbolBank::load(script, {corpora / path}), weight});
    sources.back().bank.deriveParts();
  }
  const Path common = corpora / "common";
  sources.push_back({SymbolBank::load(script, {common / "digits-train.unp",
                                               common / "punctuation.unp", common / "marks.unp"}),
                     200});
  sources.push_back({loneDigits(script, recorded), 200});
  sources.push_back({SymbolBank(script), &script == &english() ? kEnglishFontWeight : kFontWeight});
  if (&script == &english()) {
    sources.back().bank.addFont(FontInk::usualFamily(script));
  } else {
    for (const std::string& family : FontInk::families(script)) sources.back().bank.addFont(family);
  }
  return sources;
}

std::vector<WrittenWord> recordedEnglish(const Path& corpora) {
  std::vector<WrittenWord> words;
  for (const Path& path : inkFilesIn({corpora / "english/words/train"})) {
    for (const Sample& sample : readLabelledSamples(path)) {
      const std::optional<Symbols> symbols = english().toSymbols(sample.label);
      if (symbols && !sample.ink.empty())
        words.push_back(
            {&english(), *symbols, inXHeights(sample.ink), std::vector<Indices>(symbols->size())});
    }
  }
  return words;
}

/// Cuts a word wherever its symbols' strokes stand side by side and both halves are well-formed.
void addCuttings(const WrittenWord& word, std::map<Symbols, std::vector<WrittenWord>>& cuttings) {
  constexpr double kMostOverlap = 0.45;
  constexpr std::size_t kMostRuns = 2;
  const auto boxOf = [&](std::size_t first, std::size_t end) {
    Box box;
    for (std::size_t i = first; i < end; ++i) box.add(boundsOf(select(word.ink, word.strokes[i])));
    return box;
  };
  const std::size_t count = word.symbols.size();
  for (std::size_t i = 0; i < count; ++i) {
    if (word.strokes[i].empty()) return;
  }
  Indices cuts{0};
  for (std::size_t i = 1; i < count; ++i) {
    if (word.script->isWellFormed({word.symbols.data() + i, word.symbols.data() + count}) &&
        word.script->isWellFormed({word.symbols.data(), word.symbols.data() + i}) &&
        boxOf(0, i).overlapX(boxOf(i, count)) < kMostOverlap)
      cuts.push_back(i);
  }
  cuts.push_back(count);
  for (std::size_t first = 0; first + 1 < cuts.size(); ++first) {
    WrittenWord run{word.script};
    for (std::size_t last = first; last + 1 < cuts.size() && last < first + kMostRuns; ++last) {
      for (std::size_t i = cuts[last]; i < cuts[last + 1]; ++i) {
        run.symbols.push_back(word.symbols[i]);
        run.strokes.emplace_back();
        for (const std::size_t stroke : word.strokes[i]) {
          run.strokes.back().push_back(run.ink.size());
          run.ink.push_back(word.ink[stroke]);
        }
      }
      cuttings[run.symbols].push_back(run);
    }
  }
}

/// Keeps each glyph near the middle of its symbol's ink, which speeds learning and lets the
/// columns tell which ink is whose.
std::vector<ColumnSpan> spansOf(const WrittenWord& word, const Ink& pixels,
                                const GlyphTable& table) {
  constexpr double kReachOfWidth = 0.25;
  std::vector<ColumnSpan> spans;
  double earliest = 0;
  for (std::size_t i = 0; i < word.symbols.size(); ++i) {
    const Box box = boundsOf(select(pixels, word.strokes[i]));
    const bool shared = (i > 0 && word.strokes[i] == word.strokes[i - 1]) ||
                        (i + 1 < word.symbols.size() && word.strokes[i] == word.strokes[i + 1]);
    const double reach = (shared ? 0.5 : kReachOfWidth) * box.width() / kColumnWidth + 0.5;
    const double middle = box.midX() / kColumnWidth - 0.5;
    for (std::size_t part = 0; part < table.of(word.symbols[i]).size(); ++part) {
      if (box.empty()) {
        spans.emplace_back();
        continue;
      }
      earliest = std::max(earliest + 1, middle - reach);
      spans.push_back(
          {middle - reach, std::max(middle + reach + static_cast<double>(part), earliest + 1)});
    }
  }
  return spans;
}

}  // namespace

WordLessons::WordLessons(const Path& corpora, Mix mix, const std::vector<WrittenWord>& realWords)
    : mix_(std::move(mix)) {
  std::vector<WrittenWord> recorded = recordedEnglish(corpora);
  for (const WrittenWord& word : recorded) {
    const std::string text = english().toText(word.symbols);
    if (text.size() > 1 && hasDigit(word)) recordedNumbers_.push_back(word);
    if (text.size() > 1 && text.size() <= kLongestWordInCode &&
        std::ranges::all_of(text, [](char letter) { return letter >= 'a' && letter <= 'z'; }))
      shortWords_.push_back(word);
  }
  for (const Script* script : Script::all()) {
    const Path folder = corpora / script->name();
    const Path list = script == &english() ? folder / "words.tsv" : folder / "text/words.tsv";
    supplies_.emplace(script->name(),
                      Supply{WordComposer(letterSources(*script, corpora, recorded)),
                             PracticeTexts(*script, loadWordList(list)),
                             GlyphTable(*script, allGlyphNames()), PrintedWords(*script)});
  }
  supplies_.at(english().name()).real = std::move(recorded);
  for (const WrittenWord& word : realWords) {
    Supply& supply = supplies_.at(word.script->name());
    supply.real.push_back(word);
    addCuttings(word, supply.cuttings);
  }
}

WrittenWord WordLessons::composed(const Supply& supply, const Symbols& symbols,
                                  Random& random) const {
  const auto writable = [&](Symbol symbol) { return supply.composer.canWrite(symbol); };
  if (!std::all_of(symbols.begin(), symbols.end(), writable)) return {&supply.composer.script()};
  return supply.composer.write(symbols, HandStyle::any(random), random);
}

WrittenWord WordLessons::recombined(const Supply& supply, Random& random) const {
  constexpr std::size_t kLongestCutting = 6;
  const Script& script = supply.composer.script();
  const Symbols symbols = supply.texts.word(random);
  const double gap = random.uniform(-0.15, 0.25);
  WrittenWord word{&script};
  for (std::size_t first = 0; first < symbols.size();) {
    std::optional<WrittenWord> piece;
    Symbols shortest;
    for (std::size_t end = first + 1; end <= std::min(symbols.size(), first + kLongestCutting);
         ++end) {
      const Symbols run(symbols.data() + first, symbols.data() + end);
      const Symbols rest(symbols.data() + end, symbols.data() + symbols.size());
      if (!script.isWellFormed(run) || (!rest.empty() && !script.isWellFormed(rest))) continue;
      if (shortest.empty()) shortest = run;
      const auto found = supply.cuttings.find(run);
      if (found != supply.cuttings.end() && (!piece || random.chance(0.3)))
        piece = random.pick(found->second);
    }
    if (!piece) piece = composed(supply, shortest, random);
    if (piece->ink.empty()) return {&script};
    word.extend(*piece, gap + random.normal(0.07));
    first += piece->symbols.size();
  }
  return word;
}

WrittenWord WordLessons::printed(const Supply& supply, Random& random) const {
  const Script& script = supply.composer.script();
  std::string text = script.toText(supply.texts.next(random));
  if (&script == &english()) {
    text = random.chance(kPrintedCodeShare)   ? codeText(supply.texts, random)
           : random.chance(kAllCapitalsShare) ? withCapitals(text, text.size())
           : random.chance(kCapitalisedShare) ? withCapitals(text, 1)
                                              : text;
  }
  const std::optional<Symbols> symbols = script.toSymbols(text);
  const Ink ink = supply.printer.print(text, random);
  if (!symbols || ink.empty()) return {&script};
  return {&script, *symbols, inXHeights(ink), std::vector<Indices>(symbols->size())};
}

WrittenWord WordLessons::englishWord(Random& random) const {
  const Supply& supply = supplyOf(english());
  if (!shortWords_.empty() && random.chance(kCodeShare))
    return writeCode(supply.composer, shortWords_, random);
  if (!recordedNumbers_.empty() && random.chance(kRecordedNumberShare))
    return random.pick(recordedNumbers_);
  if (random.chance(kRecordedShare)) {
    WrittenWord word = random.pick(supply.real);
    if (random.chance(0.08))
      word.extend(composed(supply, supply.texts.closingMark(random), random),
                  random.uniform(0.05, 0.5));
    return word;
  }
  const std::string text = english().toText(supply.texts.next(random));
  const std::size_t capitals = random.chance(0.35) ? text.size() : random.below(2);
  return composed(supply, english().toSymbols(withCapitals(text, capitals)).value(), random);
}

WrittenWord WordLessons::indicWord(const Supply& supply, Random& random) const {
  const Script& script = supply.composer.script();
  if (!supply.real.empty()) {
    if (random.chance(mix_.real)) return random.pick(supply.real);
    if (random.chance(mix_.recombined / (1 - mix_.real))) return recombined(supply, random);
  }
  if (!random.chance(kMixedShare)) return composed(supply, supply.texts.next(random), random);
  Symbols ending = supply.texts.ending(random);
  if (random.chance(0.4)) ending.insert(ending.begin(), script.find("-").value());
  const WrittenWord suffix = composed(supply, ending, random);
  WrittenWord word{&script};
  if (suffix.ink.empty()) return word;
  word.extend(random.pick(supplyOf(english()).real), 0);
  word.extend(suffix, random.uniform(0, 0.5));
  return word;
}

WordLesson WordLessons::next(Random& random) const {
  const Supply* supply = nullptr;
  double total = 0;
  for (const auto& [name, share] : mix_.scripts) {
    total += share;
    if (random.chance(share / total)) supply = &supplyOf(Script::named(name));
  }
  const bool isEnglish = &supply->composer.script() == &english();
  const bool isPrint = random.chance(mix_.printed * (isEnglish ? 1 : kIndicPrintShare));
  while (true) {
    WrittenWord word = isPrint     ? printed(*supply, random)
                       : isEnglish ? englishWord(random)
                                   : indicWord(*supply, random);
    if (word.ink.empty()) continue;
    if (!isPrint) addLitter(word.ink, random);
    const Ink ink = wavered(std::move(word.ink),
                            isPrint ? random.uniform(0, 0.5) : random.uniform(0.3, 1.3), random);
    const WordPose pose = anyPoseOf(ink, random);
    const Ink pixels = framed(ink, pose);
    if (pictureWidthFor(pixels) > kWidestLesson) continue;
    const Ink given = !isPrint && random.chance(kBadDeviceShare)
                          ? recordedBy(Device::any(random), ink, random.uniform(1, 1.4), random)
                          : ink;
    return {framed(cleanInk(given, {1}).ink, pose), supply->glyphs.of(word.symbols),
            spansOf(word, pixels, supply->glyphs)};
  }
}

}  // namespace olai
