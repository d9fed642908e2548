#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "core/document/gestures.h"
#include "core/document/tidy.h"
#include "core/engine/completing.h"
#include "core/evaluation/folds.h"
#include "core/evaluation/measure_tables.h"
#include "core/evaluation/proofreading.h"
#include "core/evaluation/test_sets.h"
#include "core/evaluation/word_matching.h"
#include "core/formats/read_ink.h"
#include "core/training/font_hand.h"

namespace olai::tables {
namespace {

/// How many of the strokes, written one by one, are taken for gestures.
std::size_t gesturesIn(const Script& script, const Ink& ink) {
  NotePage document(script);
  PageReader byGaps;
  std::size_t count = 0;
  for (const Stroke& stroke : ink) {
    count += applyPen(document, stroke).meaning != PenMeaning::Ink ? 1 : 0;
    tidy(document, byGaps);
  }
  return count;
}

}  // namespace

std::string falseGestures(const MeasureSettings& settings) {
  Table table{"Set", "Ink", "Strokes taken for a gesture, of words or symbols"};
  Rate all;
  const auto row = [&](const std::string& name, const char* ink, const Rate& alarms) {
    table.add({name, ink, countOf(alarms)});
    all.add(alarms);
  };
  for (const Script* script : {&tamil(), &kannada()}) {
    Rate alarms;
    for (const Path& path : inkFilesIn({settings.data / script->name() / "pages"})) {
      if (path.extension() != ".inkml") continue;
      alarms.add({gesturesIn(*script, readInk(path).writing().front()),
                  wordsIn(readFile(Path(path).replace_extension(".txt"))).size()});
    }
    row("`" + script->name() + "/pages`", "traced", alarms);
  }
  const std::tuple<const Script*, std::string, const char*> sets[] = {
      {&tamil(), "tamil/symbols/valid", "traced"},
      {&tamil(), "tamil/symbols/test.unp", "traced"},
      {&kannada(), "kannada/aksharas/valid", "traced"},
      {&english(), "english/words/valid.unp", "recorded"}};
  for (const auto& [script, name, ink] : sets) {
    Rate alarms;
    for (const Sample& sample : samplesIn(settings.data / name))
      alarms.add({gesturesIn(*script, sample.ink), 1});
    row("`" + name + "`", ink, alarms);
  }
  table.add({"All", "", countOf(all)});
  return table.text();
}

std::string completions(const MeasureSettings& settings) {
  constexpr std::size_t kWords = 3000;
  constexpr std::size_t kOffered = 3;
  const Recognizer recognizer;
  FontHand hand(tamil());
  std::map<Symbol, std::size_t> strokes;
  const auto strokesIn = [&](std::span<const Symbol> symbols) {
    std::size_t count = 0;
    for (const Symbol symbol : symbols) {
      if (!strokes.contains(symbol)) strokes[symbol] = hand.forms({symbol}).ink.size();
      count += strokes[symbol];
    }
    return count;
  };
  std::vector<std::string> words = wordsOfText(tamil(), settings.data / "tamil/text/stories.txt");
  words.resize(std::min(words.size(), kWords));
  Table table{"Completions from", "Words completed", "Strokes saved"};
  for (const bool remembers : {false, true}) {
    Profile profile{"tamil"};
    Rate completed;
    Rate saved;
    for (const std::string& word : words) {
      const Symbols symbols = tamil().toSymbols(word).value();
      std::size_t spared = 0;
      for (std::size_t written = 2; written < symbols.size() && spared == 0; ++written) {
        const Symbols start(symbols.data(), symbols.data() + written);
        // The tap counts as a stroke.
        if (std::ranges::count(completionsOf(recognizer, profile, start, kOffered), word) > 0)
          spared = strokesIn(std::span(symbols).subspan(written)) - 1;
      }
      completed.add(spared > 0);
      saved.add({spared, strokesIn(symbols)});
      if (remembers && spared > 0) ++profile.words[word];
    }
    table.add({remembers ? "That, and the completions chosen so far" : "The language model",
               percent(completed), percent(saved)});
  }
  return table.text();
}

std::string proofreading(const MeasureSettings& settings) {
  Table table{"Pages", "Misread words", "Among the twelve", "Offered after at most two letters",
              "Taps for each"};
  for (const Script* script : {&tamil(), &kannada()}) {
    Proofreading result;
    for (const Fold& fold : foldsOf(*script, settings)) {
      for (const LabelledPage& page : fold.pages) proofread(fold.recognizer, {}, page, result);
    }
    table.add({"`" + script->name() + "/pages`", std::to_string(result.mistakes.size()),
               percent(result.withinLetters(0)), percent(result.withinLetters(2)),
               fmt::format("{:.1f}", result.tapsForAWord())});
  }
  return table.text();
}

}  // namespace olai::tables
