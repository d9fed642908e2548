#include "core/evaluation/test_sets.h"

#include <span>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/ink/geometry.h"
#include "core/ink/word_place.h"
#include "core/training/distort.h"
#include "core/training/font_ink.h"

namespace olai {

TestSets::TestSets(const SymbolBank& bank)
    : script_(bank.script()),
      composer_(bank, FontInk(FontInk::usualFamily(script_), script_).measure()) {}

std::optional<Sample> TestSets::write(const std::string& text, const Handwriting& hand) {
  const std::optional<Symbols> symbols = script_.toSymbols(text);
  if (!symbols || !composer_.canWrite(*symbols)) return std::nullopt;
  return composer_.write(*symbols, hand, random_);
}

std::string TestSets::digits(std::size_t count) {
  std::string text;
  while (text.size() < count) text += static_cast<char>('0' + random_.below(10));
  return text;
}

std::vector<Sample> TestSets::words(const std::vector<std::string>& texts, bool hurried,
                                    std::size_t count) {
  std::vector<Sample> samples;
  for (std::size_t i = 0; i < texts.size() && samples.size() < count; ++i) {
    const Handwriting hand =
        hurried ? Handwriting::hurried(random_) : Handwriting::ordinary(random_);
    if (auto sample = write(texts[i], hand)) samples.push_back(std::move(*sample));
  }
  return samples;
}

std::vector<Sample> TestSets::numbers(std::size_t count) {
  std::vector<std::string> texts;
  while (texts.size() < count) texts.push_back(digits(2 + random_.below(7)));
  return words(texts, false, count);
}

std::vector<Sample> TestSets::mixed(const std::vector<std::string>& texts, std::size_t count) {
  // # is a digit and @ a word.
  const std::vector<std::string> patterns{
      "##/##/####", "##-##-##", "#,###.##", "##/#", "##:##", "##ஆம்", "@.",  "@.",
      "@,",         "@,",       "@?",       "@!",   "@:",    "@;",   "(@)", "@-@"};
  std::vector<std::string> filled(count);
  for (std::string& text : filled) {
    for (const char letter : random_.pick(patterns)) {
      text += letter == '#'   ? digits(1)
              : letter == '@' ? random_.pick(texts)
                              : std::string(1, letter);
    }
  }
  return words(filled, false, count);
}

Sample TestSets::page(const std::vector<std::string>& texts, std::size_t lines,
                      std::size_t wordsInLine) {
  Sample page{{}, {}, {}, false};
  Handwriting hand = Handwriting::ordinary(random_);
  const double slope = random_.within(0.06);
  const double spacing = random_.uniform(3.2, 4.5);
  std::size_t next = random_.below(texts.size());
  for (std::size_t row = 0; row < lines; ++row) {
    Ink line;
    double left = random_.uniform(0, 2);
    double drift = 0;
    for (std::size_t written = 0, tries = 0; written < wordsInLine; ++tries) {
      if (tries > texts.size() + wordsInLine)
        throw Error("none of the words can be written with these symbols");
      const std::optional<Sample> word = write(texts[next++ % texts.size()], hand);
      if (!word) continue;
      const Box box = boundsOf(word->ink);
      drift = 0.7 * drift + random_.normal(0.12);
      append(line, shifted(word->ink, left - box.left, drift));
      left += box.width() + hand.gap + random_.uniform(0.8, 2.2);
      page.label += (page.label.empty() ? "" : written == 0 ? "\n" : " ") + word->label;
      ++written;
    }
    append(page.ink, shifted(slantAndTilt(line, 0, slope + random_.within(0.005)), 0,
                             spacing * static_cast<double>(row)));
  }
  std::shuffle(page.ink.begin(), page.ink.end(), random_.engine());
  return page;
}

std::vector<std::string> wordsOfText(const Script& script, const Path& path) {
  std::vector<std::string> words;
  const std::string text = decodeText(readFile(path));
  for (std::string_view rest = text, token; !(token = takeToken(rest)).empty();) {
    Symbols symbols = script.toSymbols(cleanWord(token)).value_or(Symbols());
    std::erase_if(symbols, [&](Symbol symbol) { return !script.form(symbol).isAlphabetic(); });
    if (!symbols.empty()) words.push_back(script.toText(symbols));
  }
  if (words.empty()) throw Error(path, "has no " + script.name() + " words");
  return words;
}

Sample pageOf(std::span<const Sample> words, const PageSpacing& spacing, Random& random) {
  constexpr std::size_t kWordsInLine = 5;
  Sample page{{}, {}, {}, false};
  double left = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::size_t row = i / kWordsInLine;
    if (i % kWordsInLine == 0) left = 0;
    const double scale = spacing.letterHeight / letterHeight(words[i].ink);
    Ink ink = transformed(words[i].ink, scale, scale, 0, 0);
    const WordPlace place = placeOf(ink);
    ink = shifted(std::move(ink), left - place.box.left,
                  spacing.letterHeight * spacing.pitch * static_cast<double>(row) - place.middle);
    left += place.box.width() +
            spacing.letterHeight * random.uniform(spacing.leastGap, spacing.mostGap);
    Sample::Part& part =
        page.parts.emplace_back(Sample::Part{words[i].label, allIndices(ink.size())});
    for (std::size_t& stroke : part.strokes) stroke += page.ink.size();
    append(page.ink, ink);
    page.label += (i == 0 ? "" : i % kWordsInLine == 0 ? "\n" : " ") + words[i].label;
  }
  return page;
}

}  // namespace olai
