#pragma once

#include "core/base/file_watch.h"
#include "core/base/flusher.h"
#include "core/document/notebook.h"

namespace olai {

/// A running record of one open document, from which all of it can be had back after a crash.
/// Each process holds a lock on its own journals, which the system frees however it dies.
class Journal {
 public:
  /// Starts a journal in `folder` with the open page, and all others that `origin` lacks. That may
  /// be empty.
  Journal(const Path& folder, const Notebook& notebook, const FileWatch& origin);
  /// Leaves the file behind; only discard() removes it.
  ~Journal();
  Journal(Journal&&) = default;
  Journal& operator=(Journal&&) = default;

  /// These throw Error when the disk refuses; the record is then as it was.
  /// The change is to the open page, and may be empty if only the pages have changed.
  void record(const Notebook& notebook, const Change& change);
  void recordSaved(const FileWatch& file);
  void discard();

 private:
  /// What the journal holds so far.
  struct Held {
    /// Sheet::generation() by id.
    std::map<std::string, std::uint64_t> pages;
    std::string order;
  };

  static std::string linesFor(const Notebook& notebook, const Change& change, Held& held);
  void append(const std::string& line);

  Held held_;
  Path path_;
  FileDescriptor file_;
  Flusher flusher_;
};

/// Unsaved work that a process left behind. No other process is offered it while this lives.
class Recovery {
 public:
  /// Clears away journals that hold nothing unsaved. One that cannot be read is kept under
  /// another name, and `problems` says why.
  static std::vector<Recovery> findAll(const Path& folder, std::vector<std::string>& problems);

  /// What a journal's text amounts to. A last line that was cut short is left out.
  static Recovery parse(std::string_view text, const Path& journal);

  Notebook notebook{NotePage(tamil())};
  /// Pages that had no unsaved work, and that their file no longer holds.
  std::size_t missingPages = 0;
  /// Empty for a draft that never had a name.
  FileWatch origin;

  void discard() const;

 private:
  Path journal_;
  FileDescriptor lock_;
};

}  // namespace olai
