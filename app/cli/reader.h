#pragma once

#include <chrono>
#include <mutex>

#include "app/cli/commands.h"
#include "core/reading/open_file.h"
#include "core/reading/reader.h"

namespace olai::cli {

/// Says how far a run has come, once it has taken a while.
class Progress {
 public:
  /// Thread-safe. `total` is 0 if it is unknown.
  void show(std::size_t done, std::size_t total);

 private:
  std::mutex mutex_;
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

/// The engine that the arguments ask for, with its word list and profile. Throws UsageError for
/// options that make no engine, and Error for what cannot be loaded.
Reader readerFor(const Arguments& arguments, const Script& script);

FileOpener::Options openingAskedBy(const Arguments& arguments, bool keepsPictures);

/// Opens files as the arguments ask, and passes on what there is to say of them.
class Inputs {
 public:
  /// `loaded`, if it is not null, saves loading an engine to judge scripts and turns by.
  Inputs(const Arguments& arguments, const Recognizer* loaded, bool keepsPictures = false);
  Inputs(const Inputs&) = delete;

  FileOpener& opener() { return opener_; }

 private:
  FileOpener::Options optionsOf(const Arguments& arguments, bool keepsPictures);

  Recognizers recognizers_;
  std::optional<Recognizer> judge_;
  Progress progress_;
  FileOpener opener_;
};

/// The path itself, or the ink and pictures in a folder. It names what it passes over, unless that
/// `isExpected`. Throws Error for a folder that has none.
std::vector<Path> filesUnder(const Path& path,
                             const std::function<bool(const Path&)>& isExpected = {});

/// Each folder gives the ink and pictures in it. One that has none is reported, and sets `status`.
/// With `needsLabels`, a folder's pictures count only if they have a text beside them.
std::vector<Path> filesAmong(const std::vector<Path>& paths, int& status, bool needsLabels = false);

/// Calls `use` for each path. A file that fails is reported and the rest go on; returns the status.
int forEachFile(const std::vector<Path>& paths, const std::function<void(const Path&)>& use);

}  // namespace olai::cli
