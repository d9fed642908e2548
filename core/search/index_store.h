#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "core/base/files.h"

struct sqlite3;

namespace olai {

/// The index turned out to be damaged, and has been emptied.
struct IndexLost : std::exception {};

/// The SQLite file behind a NoteIndex. A page is kept under a key that stands for its content, so
/// that one which is unchanged, or whose file has moved, is not read again. If the file cannot be
/// written, the index lives in memory. Any method may throw IndexLost.
class IndexStore {
 public:
  using Key = std::int64_t;

  explicit IndexStore(Path file);
  ~IndexStore();

  /// Empty unless the file was indexed with this stamp.
  std::optional<std::vector<Key>> pagesOf(const Path& file, const std::string& stamp);
  void setFile(const Path& file, const std::string& stamp, const std::vector<Key>& pages);
  bool hasPage(Key key);
  void addPage(Key key, const std::string& words, const std::string& sketch);
  /// The bytes last until `use` returns.
  void withWords(const std::vector<Key>& pages,
                 const std::function<void(std::size_t page, std::string_view words)>& use);
  std::string sketchOf(Key key);
  /// Wipes out all that it holds of files that are gone, and of pages that no file has.
  void dropWhatIsGone();

 private:
  class Statement;

  void open();
  bool tryToOpen(const char* name);
  [[noreturn]] void startAgain(int status);

  Path file_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> database_;
};

}  // namespace olai
