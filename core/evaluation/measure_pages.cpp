#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/evaluation/folds.h"
#include "core/evaluation/measure_tables.h"
#include "core/evaluation/page_evaluation.h"
#include "core/evaluation/test_sets.h"
#include "core/evaluation/word_matching.h"
#include "core/formats/read_ink.h"
#include "core/ink/geometry.h"
#include "core/page/align_page.h"
#include "core/script/latin.h"

namespace olai::tables {
namespace {

std::vector<std::string> wordsRead(const Recognizer& recognizer, const PageInk& page, bool live) {
  std::vector<std::string> words;
  for (const TranscriptLine& line : transcribe(page, recognizer, {}, {.live = live}).lines) {
    for (const TranscriptWord& word : line.words) words.push_back(word.text());
  }
  return words;
}

Rate liveAgreement(const Recognizer& recognizer, const PageInk& page) {
  const WordMatch match =
      matchWords(wordsRead(recognizer, page, false), wordsRead(recognizer, page, true));
  return {match.right, match.counted};
}

/// The words of these pages that hold a digit, and either some Latin letter or none.
std::vector<Sample> wordsWithDigits(const std::vector<Sample>& pages, bool withLetters) {
  const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
  const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  std::vector<Sample> words;
  for (const Sample& page : pages) {
    for (const Sample::Part& word : page.parts) {
      if (std::ranges::any_of(word.label, isDigit) &&
          std::ranges::any_of(word.label, isLetter) == withLetters)
        words.push_back({word.label, select(page.ink, word.strokes)});
    }
  }
  return words;
}

}  // namespace

std::string pages(const MeasureSettings& settings) {
  Table table{"Pages",
              "Words",
              "Right",
              "Among the candidates",
              "Right words shown as sure",
              "Sure words right",
              "Same with `--live`",
              "Right number of lines",
              "ms a word"};
  const auto row = [&](const char* name, const std::vector<Fold>& folds, std::string_view only) {
    Evaluation result;
    std::vector<Sample> misses;
    Rate agreement;
    for (const Fold& fold : folds) {
      for (const LabelledPage& page : fold.pages) {
        const bool apart = page.name == kFluentPage || page.name == kChantPage;
        if (only.empty() ? apart : page.name != only) continue;
        evaluatePages(fold.recognizer, {page}, {}, result, misses);
        agreement.add(liveAgreement(fold.recognizer, page.sheets.front()));
      }
    }
    Rate lines;
    for (const Evaluation::Page& page : result.pages)
      lines.add(page.linesFound == page.linesWritten);
    table.add({name, std::to_string(result.words.tries), percent(result.words),
               percent(result.top5), percent(result.rightAndSure), percent(result.sureAndRight),
               percent(agreement), fmt::format("{} of {}", lines.hits, lines.tries),
               milliseconds(result)});
  };
  const std::vector<Fold> tamilFolds = foldsOf(tamil(), settings);
  row("Everyday Tamil", tamilFolds, {});
  row("`ta05`, fluent and slanted", tamilFolds, kFluentPage);
  row("`ta27`, a chant", tamilFolds, kChantPage);
  row("Kannada", foldsOf(kannada(), settings), {});
  return table.text();
}

std::string spacing(const MeasureSettings& settings) {
  constexpr std::size_t kWords = 420;
  constexpr std::size_t kWordsOnAPage = 30;
  std::vector<Sample> words = samplesIn(settings.data / "tamil/words/valid.unp");
  words.resize(std::min(words.size(), kWords) / kWordsOnAPage * kWordsOnAPage);
  const Recognizer recognizer;
  Table table{"Layout", "20 px letters", "36 px letters"};
  const std::string alone = percent(evaluate(recognizer, words).words);
  table.add({"Each word alone", alone, alone});
  const auto rightAt = [&](PageSpacing layout, double height) {
    layout.letterHeight = height;
    Random random(1);
    Rate right;
    for (std::size_t first = 0; first < words.size(); first += kWordsOnAPage) {
      const Sample page = pageOf(std::span(words).subspan(first, kWordsOnAPage), layout, random);
      right.add(wordsRight(recognizer, pageOfLines({&page, 1})));
    }
    return percent(right);
  };
  const std::pair<const char*, PageSpacing> layouts[] = {
      {"Gaps of 0.55 to 0.9 letter heights", {.leastGap = 0.55, .mostGap = 0.9}},
      {"Lines 2.3 letter heights apart", {.pitch = 2.3}}};
  for (const auto& [name, layout] : layouts)
    table.add({name, rightAt(layout, 20), rightAt(layout, 36)});
  return table.text();
}

std::string englishWords(const MeasureSettings& settings) {
  const Path data = settings.data / "english";
  const Recognizer recognizer({.script = &english()});
  Table table{"Set", "Right, case aside", "With case", "Words grouped exactly"};
  const auto row = [&](const char* name, const char* file, bool live) {
    const Evaluation result = evaluate(recognizer, samplesIn(data / file), {.live = live});
    table.add(
        {name, percent(result.wordsCaseAside), percent(result.words), percent(result.wordsFound)});
  };
  row("`words/valid`", "words/valid.unp", false);
  row("`words/test`", "words/test.unp", false);
  row("`pages.unp`, whole", "pages.unp", false);
  row("`pages.unp`, `--live`", "pages.unp", true);
  const std::vector<Sample> pages = samplesIn(data / "pages.unp");
  for (const bool withLetters : {false, true}) {
    const std::vector<Sample> words = wordsWithDigits(pages, withLetters);
    const Evaluation result = evaluate(recognizer, words);
    table.add({fmt::format("Its {} {}, each alone", words.size(),
                           withLetters ? "mixtures of letters and digits" : "numbers"),
               percent(result.wordsCaseAside), percent(result.words), ""});
  }
  return table.text();
}

std::string mixing(const MeasureSettings& settings) {
  const auto hasLetters = [](const WordReading& word, bool latin) {
    return std::ranges::any_of(word.symbols, [&](const SymbolReading& symbol) {
      return tamil().form(symbol.form).isAlphabetic() && tamil().form(symbol.form).latin == latin;
    });
  };
  const Recognizer recognizer;
  Rate stayLatin;
  for (const Sample& sample : samplesIn(settings.data / "english/words/valid.unp")) {
    const std::vector<WordReading> readings = recognizer.recognize(sample.ink);
    stayLatin.add(!readings.empty() && !hasLetters(readings.front(), false));
  }
  Rate stayTamil;
  double mixed = 0;
  double plain = 0;
  for (const Fold& fold : foldsOf(tamil(), settings)) {
    EngineOptions options = fold.recognizer.options();
    options.english = false;
    const Recognizer withoutEnglish(options);
    for (const LabelledPage& page : fold.pages) {
      const double start = threadMilliseconds();
      transcribe(page.sheets.front(), withoutEnglish, {}, {});
      const double between = threadMilliseconds();
      const ReadPage read = transcribe(page.sheets.front(), fold.recognizer, {}, {});
      plain += between - start;
      mixed += threadMilliseconds() - between;
      for (const TranscriptLine& line : read.lines) {
        for (const TranscriptWord& word : line.words)
          stayTamil.add(word.readings.empty() || !hasLetters(word.readings.front(), true));
      }
    }
  }
  Table table{"Read as a Tamil page", "Result"};
  table.add(
      {"Words of `english/words/valid` (recorded) that get no Tamil letter", countOf(stayLatin)});
  table.add({"Words of `tamil/pages` (traced) that get no Latin letter", countOf(stayTamil)});
  table.add({"Time for those pages, against `--no-english`",
             fmt::format("{:+.0f}%", 100 * (mixed / plain - 1))});
  return table.text();
}

}  // namespace olai::tables
