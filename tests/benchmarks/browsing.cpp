#include <QAction>
#include <QApplication>
#include <QEventLoop>
#include <QScrollBar>

#include "tests/benchmarks/benchmarks.h"
#include "tests/support.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"
#include "ui/window/main_window.h"

namespace olai::test {
namespace {

void letEventsRun(int milliseconds) {
  QEventLoop loop;
  QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
  loop.exec();
}

/// Until its cards are painted. Their covers come afterwards.
void showingALibrary(benchmark::State& state) {
  const TempFolder folder;
  const Path note = madeApart(folder.path(), longNoteIn, 2);
  for (std::int64_t copy = 1; copy < state.range(0); ++copy)
    std::filesystem::create_hard_link(note, folder / (std::to_string(copy) + ".inkml"));
  ui::Settings settings;
  settings.libraryFolder = ui::toQt(folder.path());
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  letEventsRun(100);
  while (state.KeepRunning()) {
    window.findChild<QAction*>("notes")->trigger();
    window.repaint();
  }
}

/// From the first page to the last, at 60 frames and two screens a second.
void scrollingThroughPhotos(benchmark::State& state) {
  constexpr int kFrameMs = 16;
  constexpr int kFramesInAScreen = 30;
  const TempFolder folder;
  ui::Settings settings;
  settings.savesItself = settings.learnsUnasked = false;
  const Path note = madeApart(folder.path(), scannedNoteIn, state.range(0));
  ui::Learner learner;
  ui::MainWindow window(settings, learner);
  window.show();
  window.open(ui::toQt(note));
  letEventsRun(1000);
  auto& canvas = *window.findChild<ui::Canvas*>();
  QScrollBar& bar = *canvas.verticalScrollBar();
  bar.setSingleStep(canvas.viewport()->height() / kFramesInAScreen);
  Timings frames;
  while (state.KeepRunning()) {
    while (bar.value() < bar.maximum()) {
      frames.time([&] {
        bar.triggerAction(QAbstractSlider::SliderSingleStepAdd);
        QApplication::sendPostedEvents();
      });
      letEventsRun(kFrameMs);
    }
  }
  frames.report(state, "frame");
}

}  // namespace

void addBrowsingBenchmarks() {
  addBenchmark("showing_a_library_of", showingALibrary)->Arg(1000);
  addBenchmark("scrolling_through_photos", scrollingThroughPhotos)->Arg(100);
}

}  // namespace olai::test
