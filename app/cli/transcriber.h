#pragma once

#include <map>

#include "app/cli/reader.h"
#include "core/formats/read_pages.h"

namespace olai::cli {

/// Turns ink files into lines of text. Each engine is loaded when a file first needs it.
class Transcriber {
 public:
  /// Gets the lines of each page, or of some hundred segments, as soon as they are read.
  using Sink = std::function<void(std::vector<TranscriptLine>)>;

  Transcriber(const Arguments& arguments, Sink sink)
      : arguments_(arguments), sink_(std::move(sink)) {}

  /// Throws UsageError for options that make no engine, and Error for models that cannot be loaded.
  const Reader& readerFor(const Script& script);
  /// Segments wait until there are enough of them to keep every core busy; see finish().
  void add(const InkFile& file, const Path& path);
  void finish();

 private:
  void addDocument(const InkFile& file, const Path& path);
  void addPages(const InkFile& file, const Path& path, const Script& script);
  void pass(std::vector<TranscriptLine> lines, const Path& path, const Script& script);
  void report(const ScriptCheck& check, const Path& path) const;

  const Arguments& arguments_;
  Sink sink_;
  std::map<const Script*, Reader> readers_;
  std::vector<std::pair<Sample, Path>> waiting_;
  Path lastChecked_;
  Progress progress_;
};

}  // namespace olai::cli
