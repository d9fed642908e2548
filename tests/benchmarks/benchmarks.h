#pragma once

#include "core/base/files.h"
#include "core/ink/ink.h"

#include <benchmark/benchmark.h>

namespace olai::test {

/// In pixels.
constexpr double kLinePitch = 90;

/// So many Tamil words in lines, the first of them at `top`: those of the real pages if the corpus
/// is there, else from a font.
Ink pageOf(std::size_t count, double top, std::size_t first = 0);

/// A document of so many read pages of 100 words, but for the last, which is blank.
Path longNoteIn(const Path& folder, std::int64_t pages);
/// The same with a photo on every page, traced and read: a real one of 108 words if the corpus is
/// there, else a painted one.
Path scannedNoteIn(const Path& folder, std::int64_t pages);
/// Runs olai-cli as a process of its own, and notes its memory.
void runCli(benchmark::State& state, const std::string& arguments);

/// Awkward ink, long lines and learning, with no window.
void addReadingBenchmarks();
/// Photos, long notes, finding and PDFs.
void addNotebookBenchmarks();

}  // namespace olai::test
