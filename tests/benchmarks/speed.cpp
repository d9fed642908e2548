#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <hwy/targets.h>
#include <sched.h>

#include <malloc.h>
#include <QApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QTimer>
#include <fstream>

#include "core/base/text.h"
#include "core/evaluation/evaluation.h"
#include "core/formats/read_ink.h"
#include "core/segment/page.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support.h"
#include "ui/common/appearance.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"
#include "ui/window/main_window.h"

namespace olai::test {
namespace {

/// In pixels.
constexpr double kLetterHeight = 26;
constexpr double kPageWidth = 880;

/// The words of the real pages if the corpus is there, else from a font; scaled to the page.
const std::vector<Ink>& wordsOf(const Script& script) {
  static std::map<const Script*, std::vector<Ink>> known;
  std::vector<Ink>& words = known[&script];
  if (!words.empty()) return words;
  const Path folder = corpusPath("data/" + script.name() + "/pages");
  for (const Path& path :
       std::filesystem::exists(folder) ? inkFilesIn({folder}) : std::vector<Path>()) {
    if (path.extension() != ".inkml") continue;
    const Ink page = readInk(path).writing().front();
    const double scale = kLetterHeight / letterHeight(page);
    for (const Line& line : splitPage(page)) {
      for (const Indices& word : line)
        words.push_back(transformed(select(page, word), scale, scale, 0, 0));
    }
  }
  while (words.size() < 100)
    words.push_back(
        handFor(script)
            .word(&script == &tamil() ? "வணக்கங்கள்" : "ಬೆಂಗಳೂರು", kLetterHeight, words.size())
            .ink);
  for (Ink& word : words) word = shifted(word, -boundsOf(word).left, -placeOf(word).middle);
  return words;
}

}  // namespace

Ink pageOf(std::size_t count, double top, std::size_t first) {
  const std::vector<Ink>& words = wordsOf(tamil());
  Ink page;
  double left = 20;
  for (std::size_t i = first; i < first + count; ++i) {
    const Ink& word = words[i % words.size()];
    if (left + boundsOf(word).right > kPageWidth)
      std::tie(left, top) = std::pair(20, top + kLinePitch);
    append(page, shifted(word, left, top));
    left += boundsOf(word).right + 1.3 * kLetterHeight;
  }
  // As the window records them.
  for (Stroke& stroke : page) {
    for (Point& point : stroke)
      point = {std::round(point.x * 100) / 100, std::round(point.y * 100) / 100};
  }
  return page;
}

void writeAndPaint(ui::Session& session, const Stroke& stroke) {
  session.write(stroke);
  while (!session.page().untidyPlaces().empty())
    QApplication::processEvents(QEventLoop::WaitForMoreEvents);
  // One round lays the window out, and the next paints it.
  for (int round = 0; round < 2; ++round) QApplication::sendPostedEvents();
}

namespace {

void settle(const ui::Session& session) {
  while (!session.isSettled()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
  QApplication::processEvents();
}

void startCountingMemory() {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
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

/// Whole real pages, layout included.
void readingRealPages(benchmark::State& state) {
  const Script& script = *Script::all()[state.range(0)];
  const Path folder = corpusPath("data/" + script.name() + "/pages");
  if (!std::filesystem::exists(folder)) return state.SkipWithError("needs the corpora");
  std::vector<PageInk> pages;
  for (const Path& path : inkFilesIn({folder})) {
    if (path.extension() == ".inkml") pages.push_back(pagesOf(readInk(path)).front());
  }
  const Recognizer& recognizer = recognizerFor(script);
  double words = 0;
  const double start = threadMilliseconds();
  while (state.KeepRunning()) {
    for (const PageInk& page : pages) {
      for (const TranscriptLine& line : transcribe(page, recognizer, {}, {}).lines)
        words += static_cast<double>(line.words.size());
    }
  }
  state.counters["word_mean_ms"] = (threadMilliseconds() - start) / words;
  state.SetLabel(script.name() + ", " +
                 hwy::TargetName(hwy::SupportedTargets() & -hwy::SupportedTargets()));
}

/// Notes for how long the window's thread is held at most meanwhile.
void saveAndWait(ui::Session& session, benchmark::State& state) {
  QElapsedTimer whole;
  QElapsedTimer held;
  qint64 longest = 0;
  QTimer beat;
  QObject::connect(&beat, &QTimer::timeout, [&] { longest = std::max(longest, held.restart()); });
  const double processorTime = threadMilliseconds();
  QEventLoop saving;
  whole.start();
  held.start();
  beat.start(5);
  session.store().save(session.path(), ui::Saving::UnlessChanged,
                       [&](const ui::SaveResult& result) {
                         if (!result.isSaved) state.SkipWithError("the note was not saved");
                         saving.quit();
                       });
  saving.exec();
  state.counters["saving_window_processor_ms"] = threadMilliseconds() - processorTime;
  state.counters["saving_ms"] = static_cast<double>(whole.elapsed());
  state.counters["saving_holds_ms"] = static_cast<double>(std::max(longest, held.elapsed()));
}

/// A note of so many scans is opened at its last page, written on and saved.
void aNoteOfScans(benchmark::State& state) {
  const TempFolder folder;
  ui::Settings settings;
  const Path note = madeApart(folder.path(), scannedNoteIn, state.range(0));
  settings.savesItself = false;
  settings.lastNote = ui::toQt(note);
  settings.places[settings.lastNote] = QString::number(state.range(0) - 1);
  state.counters["kB_a_page"] = static_cast<double>(std::filesystem::file_size(note)) /
                                static_cast<double>(1000 * state.range(0));
  startCountingMemory();
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  while (state.KeepRunning()) {
    window.resume();
    window.repaint();
  }
  window.session().write({{30, 30}, {60, 60}});
  settle(window.session());
  // So that painting the photo and the stroke is not counted.
  constexpr int kComingToRestMs = 1000;
  QEventLoop resting;
  QTimer::singleShot(kComingToRestMs, &resting, &QEventLoop::quit);
  resting.exec();
  saveAndWait(window.session(), state);
  state.counters["resident_MB"] = peakMegabytes();
}

/// In the real window: from a pen-up to its candidates painted, and a repaint of the whole page.
/// The second argument is the number of pages of a note that is opened first.
void writingOnAPage(benchmark::State& state) {
  const TempFolder folder;
  ui::Settings settings;
  if (state.range(1) > 0) {
    settings.lastNote = ui::toQt(madeApart(folder.path(), longNoteIn, state.range(1)));
    settings.places[settings.lastNote] = QString::number(state.range(1) - 1);
  }
  startCountingMemory();
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  ui::Session& session = window.session();
  if (state.range(1) > 0) {
    Timings opening;
    opening.time([&] {
      window.resume();
      window.repaint();
    });
    state.counters["opening_ms"] = opening.first();
  }
  session.edit(
      [&](NotePage& document) { return addInk(document, pageOf(state.range(0), 6 * kLinePitch)); });
  settle(session);
  // No hand is at the page sooner after the window has opened.
  constexpr int kReachingForThePenMs = 600;
  QEventLoop reaching;
  QTimer::singleShot(kReachingForThePenMs, &reaching, &QEventLoop::quit);
  reaching.exec();
  QWidget& page = *window.findChild<ui::Canvas*>()->viewport();
  Timings penUps;
  Timings frames;
  while (state.KeepRunning()) {
    for (std::size_t first = 0; first < 240; first += 40) {
      const ui::Session::Moment before = session.now();
      for (const Stroke& stroke : pageOf(10, kLinePitch, first)) {
        penUps.time([&] { writeAndPaint(session, stroke); });
        QEventLoop nextStroke;
        QTimer::singleShot(kLeastStrokeMs, &nextStroke, &QEventLoop::quit);
        nextStroke.exec();
        frames.time([&] { page.repaint(); });
      }
      session.goBackTo(before);
      settle(session);
    }
  }
  state.counters["first_pen_up_ms"] = penUps.first();
  penUps.report(state, "pen_up");
  frames.report(state, "frame");
  if (state.range(1) > 0) {
    saveAndWait(session, state);
    state.counters["resident_MB"] = peakMegabytes();
  }
}

/// The processor time of all threads, in five seconds that follow some writing.
void idleWindow(benchmark::State& state) {
  ui::Settings settings;
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  for (const Stroke& stroke : pageOf(12, kLinePitch)) window.session().write(stroke);
  const auto wait = [] {
    QEventLoop loop;
    QTimer::singleShot(5000, &loop, &QEventLoop::quit);
    loop.exec();
  };
  wait();
  const std::clock_t start = std::clock();
  while (state.KeepRunning()) wait();
  state.counters["processor_ms"] =
      1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

/// As a whole process, so that its memory is its own. Each page has 100 words.
void readingANotebook(benchmark::State& state) {
  const TempFolder folder;
  std::string xml = "<xournal>";
  for (std::int64_t page = 0; page < state.range(0); ++page) {
    xml += "<page><layer>";
    for (const Stroke& stroke : pageOf(100, kLinePitch, 100 * page)) {
      xml += "<stroke>";
      for (const Point& point : stroke) xml += fmt::format("{:.2f} {:.2f} ", point.x, point.y);
      xml += "</stroke>";
    }
    xml += "</layer></page>";
  }
  const Path notebook = folder.write("notebook.xopp", xml + "</xournal>");
  while (state.KeepRunning()) {
    runCli(state, "recognize --threads 1 " + shellWord(notebook));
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
  for (const char* folder :
       {"HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"})
    qputenv(folder, home.path().c_str());
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qputenv("QT_LOGGING_RULES", "default.warning=false");
  const QApplication application(argc, argv);
  addBenchmark("window_ready", windowReady);
  addReadingBenchmarks();
  addBenchmark("reading_real_pages", readingRealPages)->Arg(0)->Arg(1);
  addBenchmark("writing_on_a_page_of", writingOnAPage)
      ->Args({0, 0})
      ->Args({1500, 0})
      ->Args({0, 100});
  addBenchmark("opening_a_note_of_scans", aNoteOfScans)->Arg(500);
  addBrowsingBenchmarks();
  addBenchmark("idle_window", idleWindow);
  addLearningBenchmarks();
  addNotebookBenchmarks();
  addBenchmark("reading_a_notebook_of", readingANotebook)->Arg(10)->Arg(100);
  // Most tablets have AVX2 and nothing wider. Highway 1.0 forgets DisableTargets() whenever it is
  // asked what is supported.
  if (qEnvironmentVariableIsSet("OLAI_NO_AVX512"))
    hwy::SetSupportedTargetsForTest(hwy::SupportedTargets() & ~(HWY_AVX3 | HWY_AVX3_DL));
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
