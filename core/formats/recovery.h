#pragma once

#include <iosfwd>

#include "core/base/file_watch.h"
#include "core/document/notebook.h"

namespace olai {

/// Unsaved work that a process left behind. No other process is offered it while this lives.
class Recovery {
 public:
  /// Clears away journals that hold nothing unsaved. One that cannot be read is kept under
  /// another name, and `problems` says why.
  static std::vector<Recovery> findAll(const Path& folder, std::vector<std::string>& problems);

  /// What a journal's text amounts to. A last line that was cut short is left out.
  static Recovery parse(std::string_view text, const Path& journal);

  Notebook notebook{NotePage(tamil())};
  /// Pages that had no unsaved work, and that their file does not hold now. Without them the
  /// notebook must never take the place of that file.
  std::size_t missingPages = 0;
  /// Empty for a draft that never had a name.
  FileWatch origin;

  /// Looks for the missing pages again. Throws Error.
  void retry();
  void discard() const;

 private:
  void replay(std::istream& lines);

  Path journal_;
  FileDescriptor lock_;
};

}  // namespace olai
