#pragma once

#include <map>

#include "app/cli/reader.h"
#include "core/document/sheet.h"
#include "core/document/written_text.h"
#include "core/page/file_hand.h"
#include "core/reading/page_reading.h"

namespace olai::cli {

/// One page, or some hundred segments. Both parts have the same lines and words.
struct ReadSheet {
  std::vector<TranscriptLine> lines;
  ShownPage shown;
};

/// Turns ink files and pictures into lines of text. Each engine is loaded when a file first needs
/// it.
class Transcriber {
 public:
  /// Gets each as soon as it is read.
  using Sink = std::function<void(ReadSheet)>;

  Transcriber(const Arguments& arguments, Sink sink)
      : arguments_(arguments), sink_(std::move(sink)) {}

  /// Throws UsageError for options that make no engine, and Error for models that cannot be loaded.
  const Reader& readerFor(const Script& script);
  /// Segments wait until there are enough of them to keep every core busy; see finish().
  void add(const Path& path, InkLoader& loader, bool keepsPictures);
  void finish();

 private:
  /// One file's pages so far.
  struct Run {
    const Path& path;
    ScriptCheck check{};
    std::size_t pages = 0;
    std::size_t traces = 0;
    std::size_t leftOut = 0;
    std::map<const Script*, FileHand> hands{};
  };

  void addInk(const InkFile& file, const Path& path);
  /// `total` is for showing progress, and is 0 if it is unknown.
  void addPages(const InkFile& file, std::size_t total, Run& run);
  void addSheet(const Sheet& sheet, Run& run);
  void addPage(const PageInk& page, std::size_t number, const Script& script, Drawing strokes,
               std::shared_ptr<const Photo> photo, Run& run);
  FileHand* handFor(const Script& script, Run& run);
  void close(const Run& run) const;
  void pass(ReadSheet sheet, const Path& path, std::size_t page);
  void report(const ScriptCheck& check, const Path& path) const;

  const Arguments& arguments_;
  Sink sink_;
  std::map<const Script*, Reader> readers_;
  std::vector<std::pair<Sample, Path>> waiting_;
  Path lastChecked_;
  Progress progress_;
};

}  // namespace olai::cli
