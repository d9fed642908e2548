#pragma once

#include "core/base/files.h"
#include "core/ink/ink.h"

#include <benchmark/benchmark.h>
#include <algorithm>
#include <chrono>
#include <functional>

namespace olai::ui {
class Session;
}

namespace olai::test {

/// In pixels.
constexpr double kLinePitch = 90;
/// No pen comes down and up again sooner. Completions and the disk have this time.
constexpr int kLeastStrokeMs = 20;

/// The wall-clock times of many small steps.
class Timings {
 public:
  void time(const std::function<void()>& step) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point start = Clock::now();
    step();
    milliseconds_.push_back(
        std::chrono::duration<double, std::milli>(Clock::now() - start).count());
  }
  double first() const { return milliseconds_.front(); }
  double slowest() const { return std::ranges::max(milliseconds_); }

  void report(benchmark::State& state, const std::string& name) {
    std::sort(milliseconds_.begin(), milliseconds_.end());
    state.counters[name + "_median_ms"] = milliseconds_[milliseconds_.size() / 2];
    state.counters[name + "_p95_ms"] = milliseconds_[milliseconds_.size() * 95 / 100];
  }

 private:
  std::vector<double> milliseconds_;
};

/// It runs once.
inline benchmark::internal::Benchmark* addBenchmark(const char* name,
                                                    void (*function)(benchmark::State&)) {
  return benchmark::RegisterBenchmark(name, function)->Iterations(1)->Unit(benchmark::kMillisecond);
}

/// Returns once the stroke's candidates are painted.
void writeAndPaint(ui::Session& session, const Stroke& stroke);

/// So many Tamil words in lines, the first of them at `top`: those of the real pages if the corpus
/// is there, else from a font.
Ink pageOf(std::size_t count, double top, std::size_t first = 0);

/// A document of so many read pages of 100 words, but for the last, which is blank.
Path longNoteIn(const Path& folder, std::int64_t pages);
/// The same with a photo on every page, traced and read: a real one of 108 words if the corpus is
/// there, else a painted one.
Path scannedNoteIn(const Path& folder, std::int64_t pages);
/// By a process of its own, so that its recognizer and its pages are not counted as the window's.
Path madeApart(const Path& folder, Path (*make)(const Path&, std::int64_t), std::int64_t pages);
/// Runs olai-cli as a process of its own, and notes its memory.
void runCli(benchmark::State& state, const std::string& arguments);

/// Awkward ink, long lines and learning, with no window.
void addReadingBenchmarks();
/// The window while it learns, and the answers of the panel for correcting.
void addLearningBenchmarks();
/// The library, and scrolling.
void addBrowsingBenchmarks();
/// Photos, long notes, finding and PDFs.
void addNotebookBenchmarks();

}  // namespace olai::test
