#pragma once

#include <map>

#include "core/base/file_watch.h"
#include "core/base/flusher.h"
#include "core/document/notebook.h"

namespace olai {

/// A running record of one open note, from which all of it can be had back after a crash; see
/// recovery.h. Each process holds a lock on its own journals, which the system frees however it
/// dies.
class Journal {
 public:
  static constexpr long kVersion = 3;
  static constexpr const char* kExtension = ".journal";
  /// Until it holds the whole note.
  static constexpr const char* kUnfinishedExtension = ".part";

  /// Starts a journal in `folder` with the open page, and all others that `origin` lacks. That may
  /// be empty. Throws Error.
  Journal(const Path& folder, const NoteSnapshot& note, const FileWatch& origin);
  /// Leaves the file behind; only discard() removes it.
  ~Journal();
  Journal(Journal&&) = default;
  Journal& operator=(Journal&&) = default;

  /// Adds whatever differs from what it holds. Throws Error when the disk refuses, and then catches
  /// up the next time.
  void record(const NoteSnapshot& note, const FileWatch& origin);
  void discard();

 private:
  /// A page as the journal has it.
  struct Held {
    SharedSheet sheet;
    /// Set if it was written word by word, so that changes can refer to those words.
    std::weak_ptr<const NotePage> words{};
    /// What writing it whole took; 0 if it is left to the note's file.
    std::size_t bytes = 0;
  };

  Journal(Path path, const NoteSnapshot& note, const FileWatch& origin, bool replaces);
  void catchUp(const NoteSnapshot& note, const FileWatch& origin);
  void write(const SharedSheet& sheet);
  bool isWorthRewriting(const NoteSnapshot& note) const;
  void append(const std::string& line);

  Path path_;
  std::map<std::string, Held> pages_;
  /// Keeps the words of the page that was written last.
  SharedPage lastPage_;
  std::string orderLine_;
  std::string openLine_;
  std::string fileLine_;
  bool isSaved_ = false;
  std::size_t size_ = 0;
  /// Before the file, so that it has finished when another journal takes this one's place.
  Flusher flusher_;
  FileDescriptor file_;
};

}  // namespace olai
