#pragma once

#include "core/output/batch_plan.h"
#include "core/output/exporter.h"
#include "core/reading/transcription.h"

namespace olai {

/// The functions here are called from several threads, but for `reader` and `progress`.
struct BatchOptions {
  FileOpener::Options opening;
  /// Its threads share out the pages. Pages cannot be of one hand across files.
  Transcription::Options reading;
  std::function<Reader(const Script&)> reader;
  std::function<Exporter::Options(const std::string& format)> exporting;
  /// Where the pages of unfinished files wait.
  Path keptFolder;
  /// Differs whenever the same page would be read differently.
  std::string readingKey;
  /// `resumed` of those that are done were read by an earlier run.
  std::function<void(std::size_t done, std::size_t resumed, std::size_t total)> progress;
};

struct BatchReport {
  struct PageDoubt {
    Path file;
    std::size_t page = 0;
    std::size_t words = 0;
    std::size_t doubtful = 0;
  };

  /// That have their outputs now, and their pages.
  std::size_t files = 0;
  std::size_t pages = 0;
  /// Pages that an earlier run had read.
  std::size_t resumed = 0;
  /// Sentences that name their files, in the order of those: what gave no output, and what lost
  /// some content.
  std::vector<std::string> failures;
  std::vector<std::string> losses;
  /// Each page that has a doubtful word, the worst first.
  std::vector<PageDoubt> doubts;
};

/// Reads each file once and writes all its outputs. One that fails does not stop the others.
BatchReport runBatch(const std::vector<BatchFile>& files, const BatchOptions& options);

}  // namespace olai
