#include <benchmark/benchmark.h>
#include <sched.h>

#include <QApplication>
#include <QEventLoop>
#include <chrono>
#include <fstream>

#include "core/formats/read_ink.h"
#include "core/formats/transcribe.h"
#include "tests/support.h"
#include "ui/common/appearance.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"
#include "ui/window/main_window.h"

namespace olai::test {
namespace {

using Clock = std::chrono::steady_clock;

/// The wall-clock times of many small steps.
class Timings {
 public:
  void time(const std::function<void()>& step) {
    const Clock::time_point start = Clock::now();
    step();
    milliseconds_.push_back(
        std::chrono::duration<double, std::milli>(Clock::now() - start).count());
  }
  void report(benchmark::State& state, const std::string& name) {
    std::sort(milliseconds_.begin(), milliseconds_.end());
    state.counters[name + "_median_ms"] = milliseconds_[milliseconds_.size() / 2];
    state.counters[name + "_p95_ms"] = milliseconds_[milliseconds_.size() * 95 / 100];
  }

 private:
  std::vector<double> milliseconds_;
};

/// Composed from traced handwriting if the corpus is there, else from a font; scaled to the page.
std::vector<Ink> wordsOf(const Script& script, std::size_t count) {
  const Path path = corpusPath("data/" + script.name() + "/words/valid.unp");
  std::vector<Ink> words;
  if (std::filesystem::exists(path)) {
    for (Sample& sample : readLabelledSamples(path)) words.push_back(std::move(sample.ink));
  }
  while (words.size() < count)
    words.push_back(
        handFor(script).word(&script == &tamil() ? "வணக்கங்கள்" : "ಬೆಂಗಳೂರು", 30, words.size()).ink);
  words.resize(count);
  for (Ink& word : words) {
    const double scale = ui::kUsualLetterHeight / letterHeight(word);
    word = transformed(word, scale, scale, -boundsOf(word).left * scale,
                       -placeOf(word).middle * scale);
  }
  return words;
}

/// Three words to a line, from the second rule on.
Ink pageOf(const std::vector<Ink>& words) {
  Ink page;
  double left = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::size_t row = i / 3;
    if (i % 3 == 0) left = 20;
    append(page, shifted(words[i], left, 220 + 150 * static_cast<double>(row)));
    left += boundsOf(words[i]).width() + 60;
  }
  return page;
}

void settle(const ui::Session& session) {
  while (!session.isSettled()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
  QApplication::processEvents();
}

double peakMegabytes() {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return kilobytes / 1000;
}

/// From nothing to a painted window that has read a stroke. It runs first, while the process is
/// fresh.
void windowReady(benchmark::State& state) {
  while (state.KeepRunning()) {
    ui::prepareApplication("en");
    ui::Settings settings;
    ui::Learner learner;
    ui::MainWindow window(settings, learner);
    window.show();
    window.session().write({{50, 50}, {50, 90}, {110, 90}});
    settle(window.session());
  }
  state.counters["resident_MB"] = peakMegabytes();
}

void recognition(benchmark::State& state) {
  const Script& script = *Script::all()[state.range(0)];
  const Recognizer& recognizer = recognizerFor(script);
  const std::vector<Ink> words = wordsOf(script, 400);
  Timings whole;
  Timings penUps;
  while (state.KeepRunning()) {
    for (const Ink& word : words) {
      whole.time([&] { recognizer.recognize(word); });
      ScoreCache cache;
      Ink soFar;
      for (const Stroke& stroke : word) {
        soFar.push_back(stroke);
        penUps.time([&] {
          recognizer.recognize(
              soFar,
              {.letterHeight = ui::kUsualLetterHeight, .beingWritten = true, .cache = &cache});
        });
      }
    }
  }
  whole.report(state, "word");
  penUps.report(state, "pen_up");
  state.SetLabel(script.name());
}

/// In the real window: from a pen-up to its candidates painted, and a repaint of the whole page.
void writingOnAPage(benchmark::State& state) {
  ui::Settings settings;
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  ui::Session& session = window.session();
  session.edit([&](Document& document) {
    return addInk(document, pageOf(wordsOf(tamil(), state.range(0))));
  });
  settle(session);
  QWidget& page = *window.findChild<ui::Canvas*>()->viewport();
  Timings penUps;
  Timings frames;
  while (state.KeepRunning()) {
    for (const Ink& word : wordsOf(tamil(), 60)) {
      for (const Stroke& stroke : shifted(word, 20, 70)) {
        penUps.time([&] {
          session.write(stroke);
          settle(session);
        });
        frames.time([&] { page.repaint(); });
      }
      for (std::size_t step = 0; step < word.size(); ++step) session.undo();
      settle(session);
    }
  }
  penUps.report(state, "pen_up");
  frames.report(state, "frame");
}

void readingAPage(benchmark::State& state) {
  InkFile file;
  const std::vector<Ink> hundred = wordsOf(tamil(), 99);
  std::vector<Ink> words;
  for (std::int64_t copy = 0; copy < state.range(0); ++copy)
    words.insert(words.end(), hundred.begin(), hundred.end());
  file.add(pageOf(words));
  while (state.KeepRunning()) {
    for (TranscriptLine& line : linesOf(file)) readLine(line, recognizerFor(), {});
  }
}

}  // namespace
}  // namespace olai::test

int main(int argc, char** argv) {
  using namespace olai::test;
  // One core for the window and its worker together.
  cpu_set_t core;
  CPU_ZERO(&core);
  CPU_SET(sched_getcpu(), &core);
  sched_setaffinity(0, sizeof core, &core);
  const TempFolder home;
  for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"})
    qputenv(folder, home.path().c_str());
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qputenv("QT_LOGGING_RULES", "default.warning=false");
  const QApplication application(argc, argv);
  const auto add = [](const char* name, void (*function)(benchmark::State&)) {
    return benchmark::RegisterBenchmark(name, function)
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
  };
  add("window_ready", windowReady);
  add("recognition", recognition)->Arg(0)->Arg(1);
  add("writing_on_a_page_of", writingOnAPage)->Arg(0)->Arg(500);
  add("reading_99_words_times", readingAPage)->Arg(1)->Arg(10);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
