#include <benchmark/benchmark.h>

#include <QApplication>
#include <QEventLoop>
#include <QTimer>
#include <ctime>

#include "core/document/edits.h"
#include "core/document/proofreading.h"
#include "core/document/tidy.h"
#include "core/script/letters.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support.h"
#include "ui/window/main_window.h"

namespace olai::test {
namespace {

void letTimePass(int milliseconds) {
  QEventLoop loop;
  QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
  loop.exec();
}

double processSeconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

/// Until no thread has work left, learning included.
void awaitQuiet(const ui::Session& session) {
  constexpr int kLookMs = 50;
  constexpr double kQuietSeconds = 0.002;
  for (double before = -1;
       session.learning().hand().isLearning || processSeconds() - before > kQuietSeconds;) {
    before = processSeconds();
    letTimePass(kLookMs);
  }
}

/// The same ten words are written on a page of 100, while its hand is being learnt and afterwards.
void writingWhileLearning(benchmark::State& state) {
  ui::Settings settings;
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  ui::Session& session = window.session();
  session.edit([&](NotePage& page) { return addInk(page, pageOf(100, 3 * kLinePitch)); });
  while (!session.learning().hand().isLearning) letTimePass(10);
  while (state.KeepRunning()) {
    for (const bool learns : {true, false}) {
      Timings penUps;
      const ui::Session::Moment before = session.now();
      for (const Stroke& stroke : pageOf(10, kLinePitch, 100)) {
        if (session.learning().hand().isLearning != learns)
          return state.SkipWithError("learning did not last as long as the writing");
        penUps.time([&] { writeAndPaint(session, stroke); });
        letTimePass(kLeastStrokeMs);
      }
      penUps.report(state, learns ? "learning" : "afterwards");
      session.goBackTo(before);
      awaitQuiet(session);
    }
  }
}

/// All threads' time for so many words, of which each tenth is corrected, as a share of the time
/// that a hand takes to write them. Whatever a word sets off is finished before the next.
void aLongStretchOfWriting(benchmark::State& state) {
  constexpr double kSecondsForAWord = 4;
  constexpr std::size_t kWordsInRow = 5;
  constexpr std::size_t kWordsForACorrection = 10;
  ui::Settings settings;
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  ui::Session& session = window.session();
  const double start = processSeconds();
  const auto words = static_cast<std::size_t>(state.range(0));
  while (state.KeepRunning()) {
    for (std::size_t first = 0; first < words; first += kWordsInRow) {
      const double top = first == 0 ? kLinePitch : session.page().bounds().bottom + kLinePitch / 2;
      for (const Stroke& stroke : pageOf(kWordsInRow, top, first)) writeAndPaint(session, stroke);
      if (first % kWordsForACorrection == 0 && session.selectedWord())
        session.corrector().type(session.page().textOf(*session.selectedWord()));
      // Learning waits for the pen to rest.
      constexpr int kRestMs = 2000;
      letTimePass(kRestMs);
      awaitQuiet(session);
    }
  }
  state.counters["share_of_a_core"] =
      (processSeconds() - start) / (kSecondsForAWord * static_cast<double>(words));
}

/// Each kind of question that the panel asks, of each of 100 words.
void correctingAWord(benchmark::State& state) {
  NotePage page(tamil());
  addInk(page, pageOf(100, kLinePitch));
  PageReader reader(recognizerFor());
  tidy(page, reader);
  Timings answers;
  while (state.KeepRunning()) {
    for (const SharedWord& word : wordsInOrder(page)) {
      const std::vector<std::string> letters = lettersOf(page.textOf(*word));
      if (letters.size() < 2) continue;
      std::optional<Proposer> proposer;
      answers.time([&] {
        proposer.emplace(recognizerFor(), Context(), wordToCorrect(page, *word)).words({});
      });
      answers.time([&] { proposer->lettersAfter(letters[0], letters[1]); });
      answers.time([&] { proposer->lettersBetween(letters[0], letters[1]); });
      answers.time([&] { proposer->words({letters[0] + "ம"}); });
      answers.time([&] { proposer->words({.typed = "van"}); });
      answers.time([&] { proposer->words({.again = word->ink}); });
    }
  }
  answers.report(state, "answer");
  state.counters["answer_slowest_ms"] = answers.slowest();
}

}  // namespace

void addLearningBenchmarks() {
  addBenchmark("writing_while_learning", writingWhileLearning);
  addBenchmark("a_long_stretch_of", aLongStretchOfWriting)->Arg(300);
  addBenchmark("correcting_a_word", correctingAWord);
}

}  // namespace olai::test
