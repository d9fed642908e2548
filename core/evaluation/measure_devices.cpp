#include <fmt/format.h>

#include "core/evaluation/folds.h"
#include "core/evaluation/measure_tables.h"
#include "core/ink/geometry.h"
#include "core/training/devices.h"

namespace olai::tables {
namespace {

/// Of each fold. Stroke by stroke, a page takes ten times as long.
constexpr std::size_t kPagesReadLive = 2;

Rate wordsRightThrough(const Device* device, const std::vector<Fold>& folds, bool live) {
  Rate right;
  Random random(1);
  for (const Fold& fold : folds) {
    std::vector<LabelledPage> pages = fold.pages;
    std::erase_if(pages, [](const LabelledPage& page) { return page.name == kChantPage; });
    if (live) pages.resize(std::min(pages.size(), kPagesReadLive));
    for (LabelledPage& page : pages) {
      PageInk& sheet = page.sheets.front();
      if (device != nullptr)
        sheet.ink = recordedBy(*device, sheet.ink, letterHeight(sheet.ink), random);
      sheet.traces = allIndices(sheet.ink.size());
    }
    Evaluation result;
    std::vector<Sample> misses;
    evaluatePages(fold.recognizer, pages, {.live = live}, result, misses);
    right.add(result.words);
  }
  return right;
}

}  // namespace

std::string devices(const MeasureSettings& settings) {
  const std::pair<const char*, Device> faults[] = {
      {"Whole pixels, letters 16 px high", {.rate = 24, .pixels = 16}},
      {"A tremor of 2%, 20 points to a letter's height",
       {.rate = 20, .tremor = 0.02, .tapPoints = 10}},
      {"The same at 80 points", {.rate = 80, .tremor = 0.02, .tapPoints = 10}},
      {"A break every half letter", {.skipEvery = 0.5}},
      {"A fifth of the strokes written twice", {.repeatShare = 0.2}},
      {"Hooks of a fifth of a letter", {.hooks = 0.2}}};
  Table table{"Device", "Tamil", "Tamil, `--live`", "Kannada", "Kannada, `--live`"};
  const std::vector<Fold> tamilFolds = foldsOf(tamil(), settings);
  const std::vector<Fold> kannadaFolds = foldsOf(kannada(), settings);
  const auto row = [&](const char* name, const Device* device) {
    settings.report(name);
    table.add({name, percent(wordsRightThrough(device, tamilFolds, false)),
               percent(wordsRightThrough(device, tamilFolds, true)),
               percent(wordsRightThrough(device, kannadaFolds, false)),
               percent(wordsRightThrough(device, kannadaFolds, true))});
  };
  row("None: the traced ink", nullptr);
  for (const auto& [name, device] : faults) row(name, &device);
  return table.text();
}

std::string rawPens(const MeasureSettings& settings) {
  constexpr std::size_t kOfRoughestDevice = 150;
  const Recognizer recognizer({.script = &english()});
  Table table{"Set", "All 900 words", "The first 150, from the roughest device"};
  for (const std::string name : {"raw.unp", "raw-resampled.unp"}) {
    std::vector<Sample> words = samplesIn(settings.data / "english/real" / name);
    const Rate all = evaluate(recognizer, words).wordsCaseAside;
    words.resize(std::min(words.size(), kOfRoughestDevice));
    table.add(
        {"`" + name + "`", percent(all), percent(evaluate(recognizer, words).wordsCaseAside)});
  }
  return table.text();
}

}  // namespace olai::tables
