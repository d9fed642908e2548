#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <hwy/targets.h>
#include <sched.h>

#include <QApplication>
#include <QEventLoop>
#include <QTimer>
#include <chrono>
#include <fstream>

#include "core/base/text.h"
#include "core/evaluation/evaluation.h"
#include "core/formats/read_ink.h"
#include "tests/benchmarks/benchmarks.h"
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
  double first() const { return milliseconds_.front(); }

  void report(benchmark::State& state, const std::string& name) {
    std::sort(milliseconds_.begin(), milliseconds_.end());
    state.counters[name + "_median_ms"] = milliseconds_[milliseconds_.size() / 2];
    state.counters[name + "_p95_ms"] = milliseconds_[milliseconds_.size() * 95 / 100];
  }

 private:
  std::vector<double> milliseconds_;
};

/// In pixels.
constexpr double kLetterHeight = 26;
constexpr double kLinePitch = 90;
constexpr double kPageWidth = 880;
/// No pen comes down and up again sooner. Completions and the disk have this time.
constexpr int kLeastStrokeMs = 20;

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

/// So many Tamil words in lines, the first of them at `top`.
Ink pageOf(std::size_t count, double top, std::size_t first = 0) {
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

/// In the real window: from a pen-up to its candidates painted, and a repaint of the whole page.
void writingOnAPage(benchmark::State& state) {
  ui::Settings settings;
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  ui::Session& session = window.session();
  session.edit(
      [&](Document& document) { return addInk(document, pageOf(state.range(0), 6 * kLinePitch)); });
  settle(session);
  QWidget& page = *window.findChild<ui::Canvas*>()->viewport();
  Timings penUps;
  Timings frames;
  while (state.KeepRunning()) {
    for (std::size_t first = 0; first < 240; first += 40) {
      const ui::Session::Moment before = session.now();
      for (const Stroke& stroke : pageOf(10, kLinePitch, first)) {
        penUps.time([&] {
          session.write(stroke);
          while (!session.document().untidyPlaces().empty())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
          // One round lays the window out, and the next paints it.
          for (int round = 0; round < 2; ++round) QApplication::sendPostedEvents();
        });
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
    const CommandResult result =
        runCommand("/usr/bin/time -f %M " + shellWord(Path(OLAI_BINARY_DIR) / "olai-cli") +
                   " recognize --threads 1 " + shellWord(notebook));
    if (result.status != 0) return state.SkipWithError(result.err.c_str());
    state.counters["resident_MB"] =
        std::stod(std::string(split(trim(result.err), '\n').back())) / 1000;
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
  addReadingBenchmarks();
  add("reading_real_pages", readingRealPages)->Arg(0)->Arg(1);
  add("writing_on_a_page_of", writingOnAPage)->Arg(0)->Arg(1500);
  add("reading_a_notebook_of", readingANotebook)->Arg(10)->Arg(100);
  // Most tablets have AVX2 and nothing wider.
  if (qEnvironmentVariableIsSet("OLAI_NO_AVX512")) hwy::DisableTargets(HWY_AVX3 | HWY_AVX3_DL);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
