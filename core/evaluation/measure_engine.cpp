#include <fmt/core.h>

#include <set>

#include "core/base/text.h"
#include "core/evaluation/measure_tables.h"
#include "core/evaluation/page_evaluation.h"
#include "core/evaluation/test_sets.h"
#include "core/ink/geometry.h"
#include "core/training/distort.h"

namespace olai::tables {
namespace {

Table resultsTable() {
  return {"Set", "Ink", "Samples", "Top-1", "Top-5", "Shown as sure", "Right when sure", "ms"};
}

void addResult(Table& table, const std::string& name, const char* ink, const Evaluation& result) {
  table.add({name, ink, std::to_string(result.top1.tries), percent(result.top1),
             percent(result.top5), percent(result.sure), percent(result.sureAndRight),
             milliseconds(result)});
}

}  // namespace

std::string accuracy(const MeasureSettings& settings) {
  const Path data = settings.data / "tamil";
  const Recognizer recognizer;
  const Recognizer plain({.language = LanguageKind::None});
  const std::vector<Sample> words = samplesIn(data / "words/test.unp");
  const Lexicon lexicon = lexiconHolding(words, data / "text/words.tsv", 20000);
  const SymbolBank digitBank =
      SymbolBank::load(tamil(), {settings.data / "common/digits-test.unp"});
  const std::vector<Sample> numbers = TestSets(digitBank).numbers(1000);
  Table table = resultsTable();
  addResult(table, "`symbols/test`, `--symbols`", "traced",
            evaluate(recognizer, samplesIn(data / "symbols/test.unp"), {.symbols = true}));
  addResult(table, "`words/test`", "composed", evaluate(recognizer, words));
  addResult(table, "`words/test-rough`", "composed",
            evaluate(recognizer, samplesIn(data / "words/test-rough.unp")));
  addResult(table, "`words/test`, 20,000-word `--lexicon`", "composed",
            evaluate(recognizer, words, {.context = {.lexicon = &lexicon}}));
  addResult(table, "`real/paper-syllables`, `--lm none`", "traced",
            evaluate(plain, samplesIn(data / "real/paper-syllables.unp")));
  addResult(table, "`real/recorded-syllables`, `--lm none`", "recorded",
            evaluate(plain, samplesIn(data / "real/recorded-syllables.unp")));
  addResult(table, "Numbers of 2 to 8 digits from `digits-test`", "composed from recorded",
            evaluate(recognizer, numbers));
  addResult(table, "The same, `--digits`", "composed from recorded",
            evaluate(recognizer, numbers, {.context = {.digitsOnly = true}}));
  return table.text();
}

std::string hardCases(const MeasureSettings& settings) {
  const Path data = settings.data / "tamil";
  const SymbolBank bank =
      SymbolBank::load(tamil(), {data / "symbols/valid", settings.data / "common/digits-test.unp",
                                 settings.data / "common/punctuation.unp"});
  const std::vector<std::string> texts = wordsOfText(tamil(), data / "text/stories.txt");
  std::vector<std::string> names = wordsOfText(tamil(), data / "text/names.tsv");
  std::shuffle(names.begin(), names.end(), Random(1).engine());
  TestSets sets(bank);
  const Recognizer recognizer;
  Table table{"Case", "Result"};
  const auto row = [&](const char* name, const std::vector<Sample>& samples) {
    table.add({name, countOf(evaluate(recognizer, samples).top1)});
  };
  row("Running words, ordinary hand: right", sets.words(texts, false, 1000));
  row("The same with joined letters, overwriting, stray taps, underlines and slant: right",
      sets.words(texts, true, 1000));
  row("Names and places (the language model has seen them): right", sets.words(names, false, 1000));
  row("Dates, amounts, 12ஆம் and punctuated words (the network has seen the marks): right",
      sets.mixed(texts, 1000));
  std::vector<LabelledPage> sloping;
  while (sloping.size() < 20) {
    const Sample page = sets.page(texts, 6, 5);
    sloping.push_back({{}, {{page.ink, allIndices(page.ink.size())}}, page.label});
  }
  Evaluation ofPages;
  std::vector<Sample> misread;
  evaluatePages(recognizer, sloping, {}, ofPages, misread);
  table.add({"Sloping pages, strokes in random order: words right", countOf(ofPages.words)});
  std::vector<Sample> scribbles;
  for (Random random(7); scribbles.size() < 1000;)
    scribbles.push_back({"scribble", scribble(random)});
  table.add({"Generated scribbles (the network has seen their like): shown as sure",
             countOf(evaluate(recognizer, scribbles).sure)});
  return table.text();
}

std::string learning(const MeasureSettings& settings) {
  std::map<std::string, std::vector<Sample>> writers;
  for (Sample& sample : samplesIn(settings.data / "tamil/symbols/valid"))
    writers[sample.writer].push_back(std::move(sample));
  const Recognizer recognizer;
  Rate before;
  Rate after;
  // Each writer gave most symbols twice, so each half takes a turn as the lesson.
  for (auto& [writer, samples] : writers) {
    for (int turn = 0; turn < 2; ++turn, std::reverse(samples.begin(), samples.end())) {
      Profile profile{"tamil"};
      std::set<std::string> given;
      std::vector<Sample> others;
      for (const Sample& sample : samples) {
        if (given.insert(sample.label).second) {
          profile.learnLetter({sample.label, sample.ink});
        } else {
          others.push_back(sample);
        }
      }
      const PersonalLayer layer = recognizer.personalise(profile);
      before.hits += evaluate(recognizer, others, {.symbols = true}).misses.size();
      after.hits += evaluate(recognizer, others, {.context = {.personal = &layer}, .symbols = true})
                        .misses.size();
      before.tries = after.tries += others.size();
    }
  }
  Table table{"Errors without a profile", "With one sample of each symbol", "Fewer by"};
  table.add({countOf(before), countOf(after),
             fmt::format("{:.0f}%", 100 * (1 - after.percent() / before.percent()))});
  return table.text();
}

std::string kannadaEngines(const MeasureSettings& settings) {
  const std::vector<Sample> aksharas = samplesIn(settings.data / "kannada/aksharas/valid");
  const std::vector<Sample> words = samplesIn(settings.data / "kannada/words/valid.unp");
  Table table{"Engine",
              "Aksharas, `--lm none`",
              "Words",
              "Symbols in words",
              "Words segmented",
              "ms a word",
              "Paper: words, symbols, segmented"};
  const auto row = [&](const char* name, EngineOptions options, const char* paper) {
    const Evaluation ofWords = evaluate(Recognizer(options), words);
    options.language = LanguageKind::None;
    table.add({name, percent(evaluate(Recognizer(options), aksharas).top1), percent(ofWords.top1),
               percent(ofWords.symbols), percent(ofWords.wholeWordsGrouped), milliseconds(ofWords),
               paper});
  };
  row("default", {&kannada()}, "");
  EngineOptions options = EngineOptions::preset(EngineKind::Paper, kannada());
  row("paper, with AFS", options, "18.2%, 62%, 94.3%");
  options.segmenter = SegmenterKind::Overlap;
  row("paper, without AFS", options, "12.8%, 56%, 83.4%");
  return table.text();
}

}  // namespace olai::tables
