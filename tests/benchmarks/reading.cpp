#include <benchmark/benchmark.h>

#include <fstream>

#include "core/document/gestures.h"
#include "core/document/tidy.h"
#include "core/engine/hand_training.h"
#include "core/evaluation/evaluation.h"
#include "core/ink/cleaning.h"
#include "core/training/devices.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/figures.h"
#include "tests/support.h"

namespace olai::test {
namespace {

const std::vector<std::string> kBenchmarkWords{"அம்மா", "வந்தார்",  "பள்ளி", "திறந்தது",
                                               "மழை",  "பெய்தது", "வணக்கம்"};

double megabytesOf(const std::string& field) {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == field) status >> kilobytes;
  }
  return kilobytes / 1000;
}

/// Times the work, and reports by how much it raises the process's memory at most.
void measureWork(benchmark::State& state, const std::function<void()>& work) {
  std::ofstream("/proc/self/clear_refs") << 5;
  const double before = megabytesOf("VmRSS:");
  while (state.KeepRunning()) work();
  state.counters["more_MB"] = megabytesOf("VmHWM:") - before;
}

/// The slowest of several kinds: scraps of a word in no order, a pile of loops, and taps.
void wordOf200Strokes(benchmark::State& state) {
  Random random(1);
  Ink scraps = recordedBy({.skipEvery = 0.3}, written("ಕೋಪಗೊಳ್ಳುವವೆಂದುನಡವಳಿಕೆ", kannada()), 30, random);
  std::ranges::shuffle(scraps, random.engine());
  scraps.resize(200, scraps.front());
  std::vector<Ink> words{scraps, {}, {}, {}};
  for (int i = 0; i < 200; ++i) {
    words[1].push_back(loops({random.within(100), random.within(20)}, random.uniform(3, 20),
                             random.uniform(3, 20)));
    words[2].push_back({{random.within(200), random.within(20)}});
    words[3].push_back(
        loops({25.0 * i, random.within(9)}, random.uniform(5, 12), 15, random.uniform(0.4, 2)));
  }
  const Recognizer& recognizer = recognizerFor(kannada());
  double slowest = 0;
  measureWork(state, [&] {
    for (const Ink& word : words) {
      const double start = threadMilliseconds();
      recognizer.recognize(word);
      slowest = std::max(slowest, threadMilliseconds() - start);
    }
  });
  state.counters["slowest_ms"] = slowest;
}

void writeLive(benchmark::State& state, const Ink& ink) {
  PageReader reader(recognizerFor());
  measureWork(state, [&] {
    NotePage document(tamil());
    for (const Stroke& stroke : ink) {
      applyPen(document, stroke);
      tidy(document, reader);
    }
  });
}

void writingALine(benchmark::State& state) {
  std::string line;
  for (std::int64_t i = 0; i < state.range(0); ++i)
    line += kBenchmarkWords[i % kBenchmarkWords.size()] + " ";
  writeLive(state, handFor().page({line}));
}

void hatching(benchmark::State& state) {
  Random random(1);
  Ink ink;
  while (std::ssize(ink) < state.range(0)) {
    const Point from{random.uniform(0, 300), random.uniform(0, 200)};
    ink.push_back(through({from, {from.x + 40, from.y + 60}}));
  }
  writeLive(state, ink);
}

void cleaningAPage(benchmark::State& state) {
  const Ink page = handFor().page({"அம்மா வந்தார் பள்ளி திறந்தது", "மழை பெய்தது வணக்கம்"});
  PageReader reader(recognizerFor());
  const double start = threadMilliseconds();
  while (state.KeepRunning()) reader.read({page}, {.careful = false});
  const double between = threadMilliseconds();
  cleanInk(page);
  state.counters["percent_of_reading"] = 100 * (threadMilliseconds() - between) / (between - start);
}

void learningAHand(benchmark::State& state) {
  Profile profile{"tamil"};
  for (std::int64_t i = 0; i < state.range(0); ++i) {
    const std::string& text = kBenchmarkWords[i % kBenchmarkWords.size()];
    profile.written.push_back({text, handFor().word(text, 30, i).ink, 30});
  }
  const Recognizer& recognizer = recognizerFor();
  measureWork(state, [&] { recognizer.personalise(profile); });
}

}  // namespace

void addReadingBenchmarks() {
  addBenchmark("a_word_of_200_strokes", wordOf200Strokes);
  addBenchmark("writing_a_line_of", writingALine)->Arg(10)->Arg(100);
  addBenchmark("hatching_strokes", hatching)->Arg(300)->Arg(1000);
  addBenchmark("cleaning_a_page", cleaningAPage);
  addBenchmark("learning_a_hand_of", learningAHand)->Arg(100)->Arg(400);
}

}  // namespace olai::test
