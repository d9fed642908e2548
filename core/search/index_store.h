#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "core/base/files.h"

struct sqlite3;

namespace olai {

/// Something that the index held has gone, so the work in hand must start again.
struct IndexLost : std::exception {};

/// The SQLite file behind a NoteIndex. A page is kept under a key that stands for its content, so
/// that one which is unchanged, or whose file has moved, is not read again. Any number of programs
/// may share the file, and only damage removes it. If it cannot be written, or stays locked, the
/// index lives in memory. Any method may throw IndexLost.
class IndexStore {
 public:
  using Key = std::int64_t;

  /// How long another program's lock is waited for.
  using Patience = std::chrono::milliseconds;
  static constexpr Patience kUsualPatience{10'000};

  explicit IndexStore(Path file, Patience patience = kUsualPatience);
  ~IndexStore();

  /// Empty unless the file was indexed with this stamp.
  std::optional<std::vector<Key>> pagesOf(const Path& file, const std::string& stamp);
  void setFile(const Path& file, const std::string& stamp, const std::vector<Key>& pages);
  /// Keeps the page, once it is there, from being dropped before setFile() has listed it.
  void claimPage(const Path& file, Key key);
  bool hasPage(Key key);
  void addPage(Key key, const std::string& words, const std::string& sketch);
  /// The bytes last until `use` returns.
  void withWords(const std::vector<Key>& pages,
                 const std::function<void(std::size_t page, std::string_view words)>& use);
  std::string sketchOf(Key key);
  /// Wipes out all that it holds of files that are gone, and of pages that no file has.
  void dropWhatIsGone();
  /// Goes on in memory, empty.
  void leaveFile();

 private:
  class Statement;

  void open();
  /// Gives SQLite's status.
  int tryToOpen(const char* name);
  void inTransaction(const std::function<void()>& work);
  struct Leftovers;
  Leftovers leftovers();
  void forgetFilesWith(const std::set<Key>& pages);
  [[noreturn]] void startAgain(int status);

  Path file_;
  Patience patience_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> database_;
};

}  // namespace olai
