#include "core/search/index_store.h"

#include <sqlite3.h>
#include <zlib.h>
#include <algorithm>
#include <cstring>

#include "core/base/error.h"

namespace olai {
namespace {

/// Raise it when the bytes of a page change their meaning, or the shipped models change.
constexpr int kIndexVersion = 1;

constexpr const char* kIndexTables = R"(
  PRAGMA secure_delete = ON;
  PRAGMA synchronous = OFF;
  CREATE TABLE IF NOT EXISTS files(path BLOB PRIMARY KEY, stamp BLOB, pages BLOB);
  CREATE TABLE IF NOT EXISTS pages(key INTEGER PRIMARY KEY, checksum INTEGER, words BLOB);
  CREATE TABLE IF NOT EXISTS sketches(key INTEGER PRIMARY KEY, ink BLOB);
  CREATE TABLE IF NOT EXISTS claims(path BLOB, key INTEGER, PRIMARY KEY(path, key));
)";

/// SQLite notices damage to its own structure, and none within a value.
std::int64_t checksumOf(std::string_view bytes) {
  return static_cast<std::int64_t>(
      crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

/// After any other failure the file may be sound, and only full, locked or read-only.
bool meansDamage(int status) {
  return status == SQLITE_CORRUPT || status == SQLITE_NOTADB || status == SQLITE_ERROR;
}

std::vector<IndexStore::Key> keysIn(std::string_view bytes) {
  std::vector<IndexStore::Key> keys(bytes.size() / sizeof(IndexStore::Key));
  if (!keys.empty()) std::memcpy(keys.data(), bytes.data(), keys.size() * sizeof(IndexStore::Key));
  return keys;
}

}  // namespace

class IndexStore::Statement {
 public:
  /// Values are only ever bound, never written into the SQL.
  Statement(IndexStore& store, const char* sql) : store_(store) {
    sqlite3_stmt* prepared = nullptr;
    const int status = sqlite3_prepare_v2(store.database_.get(), sql, -1, &prepared, nullptr);
    statement_.reset(prepared);
    if (status != SQLITE_OK) store.startAgain(status);
  }

  /// Whether there is a first row.
  template <typename... Values>
  bool run(const Values&... values) {
    sqlite3_reset(statement_.get());
    [[maybe_unused]] int place = 0;
    (bind(++place, values), ...);
    return next();
  }

  bool next() {
    const int status = sqlite3_step(statement_.get());
    if (status != SQLITE_ROW && status != SQLITE_DONE) store_.startAgain(status);
    return status == SQLITE_ROW;
  }

  Key number(int column) const { return sqlite3_column_int64(statement_.get(), column); }
  std::string_view bytes(int column) const {
    const auto* start = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
    return {start, static_cast<std::size_t>(sqlite3_column_bytes(statement_.get(), column))};
  }

 private:
  void bind(int place, Key value) { sqlite3_bind_int64(statement_.get(), place, value); }
  void bind(int place, const std::string& value) {
    sqlite3_bind_blob64(statement_.get(), place, value.data(), value.size(), nullptr);
  }

  IndexStore& store_;
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_{nullptr, sqlite3_finalize};
};

IndexStore::IndexStore(Path file, Patience patience)
    : file_(std::move(file)), patience_(patience), database_(nullptr, sqlite3_close_v2) {
  open();
}

IndexStore::~IndexStore() = default;

int IndexStore::tryToOpen(const char* name) {
  sqlite3* opened = nullptr;
  int status = sqlite3_open(name, &opened);
  database_.reset(opened);
  if (status != SQLITE_OK) return status;
  sqlite3_busy_timeout(opened, static_cast<int>(patience_.count()));
  int version = 0;
  const auto noteVersion = [](void* found, int, char** values, char**) {
    *static_cast<int*>(found) = std::atoi(values[0]);
    return 0;
  };
  status = sqlite3_exec(opened, "PRAGMA user_version", noteVersion, &version, nullptr);
  if (status != SQLITE_OK) return status;
  if (version != 0 && version != kIndexVersion) return SQLITE_NOTADB;
  const std::string tables =
      kIndexTables + (version == 0 ? "PRAGMA user_version = " + std::to_string(kIndexVersion) : "");
  return sqlite3_exec(opened, tables.c_str(), nullptr, nullptr, nullptr);
}

void IndexStore::open() {
  try {
    std::error_code ignored;
    for (int attempt = 0; attempt < 2 && !file_.empty(); ++attempt) {
      makePrivateFolder(file_.parent_path());
      const int status = tryToOpen(utf8Of(file_).c_str());
      if (status == SQLITE_OK)
        return std::filesystem::permissions(
            file_, std::filesystem::perms::owner_read | std::filesystem::perms::owner_write,
            ignored);
      database_.reset();
      if (!meansDamage(status)) break;
      std::filesystem::remove(file_, ignored);
    }
  } catch (const Error&) {
    return leaveFile();
  }
  leaveFile();
}

void IndexStore::leaveFile() {
  file_.clear();
  tryToOpen(":memory:");
}

void IndexStore::startAgain(int status) {
  database_.reset();
  std::error_code ignored;
  if (meansDamage(status)) {
    std::filesystem::remove(file_, ignored);
    open();
  } else {
    leaveFile();
  }
  throw IndexLost();
}

/// A failure closes the database, which takes back what was begun.
void IndexStore::inTransaction(const std::function<void()>& work) {
  Statement(*this, "BEGIN IMMEDIATE").run();
  work();
  Statement(*this, "COMMIT").run();
}

std::optional<std::vector<IndexStore::Key>> IndexStore::pagesOf(const Path& file,
                                                                const std::string& stamp) {
  Statement select(*this, "SELECT pages FROM files WHERE path = ? AND stamp = ?");
  return select.run(utf8Of(file), stamp) ? std::optional(keysIn(select.bytes(0))) : std::nullopt;
}

void IndexStore::setFile(const Path& file, const std::string& stamp,
                         const std::vector<Key>& pages) {
  const std::string keys(reinterpret_cast<const char*>(pages.data()), pages.size() * sizeof(Key));
  inTransaction([&] {
    Statement(*this, "REPLACE INTO files VALUES (?, ?, ?)").run(utf8Of(file), stamp, keys);
    Statement(*this, "DELETE FROM claims WHERE path = ?").run(utf8Of(file));
  });
}

void IndexStore::claimPage(const Path& file, Key key) {
  Statement(*this, "INSERT OR IGNORE INTO claims VALUES (?, ?)").run(utf8Of(file), key);
}

bool IndexStore::hasPage(Key key) {
  return Statement(*this, "SELECT 1 FROM pages WHERE key = ?").run(key);
}

void IndexStore::addPage(Key key, const std::string& words, const std::string& sketch) {
  inTransaction([&] {
    Statement(*this, "REPLACE INTO sketches VALUES (?, ?)").run(key, sketch);
    Statement(*this, "REPLACE INTO pages VALUES (?, ?, ?)").run(key, checksumOf(words), words);
  });
}

void IndexStore::withWords(const std::vector<Key>& pages,
                           const std::function<void(std::size_t, std::string_view)>& use) {
  std::set<Key> missing;
  {
    // While this has a row the file stays locked, and each page need not lock it anew.
    Statement holding(*this, "SELECT 1 FROM pages");
    holding.run();
    Statement select(*this, "SELECT checksum, words FROM pages WHERE key = ?");
    for (std::size_t page = 0; page < pages.size(); ++page) {
      if (!select.run(pages[page])) {
        missing.insert(pages[page]);
        continue;
      }
      if (select.number(0) != checksumOf(select.bytes(1))) startAgain(SQLITE_CORRUPT);
      use(page, select.bytes(1));
    }
  }
  if (missing.empty()) return;
  // That is no damage: another program has seen a newer file, and dropped the older one's pages.
  forgetFilesWith(missing);
  throw IndexLost();
}

void IndexStore::forgetFilesWith(const std::set<Key>& pages) {
  inTransaction([&] {
    std::vector<std::string> paths;
    Statement files(*this, "SELECT path, pages FROM files");
    for (bool more = files.run(); more; more = files.next()) {
      if (std::ranges::any_of(keysIn(files.bytes(1)), [&](Key key) { return pages.contains(key); }))
        paths.emplace_back(files.bytes(0));
    }
    for (const std::string& path : paths)
      Statement(*this, "DELETE FROM files WHERE path = ?").run(path);
  });
}

std::string IndexStore::sketchOf(Key key) {
  Statement select(*this, "SELECT ink FROM sketches WHERE key = ?");
  return select.run(key) ? std::string(select.bytes(0)) : "";
}

struct IndexStore::Leftovers {
  std::set<std::string> files;
  std::set<Key> pages;
};

IndexStore::Leftovers IndexStore::leftovers() {
  Leftovers left;
  Statement pages(*this, "SELECT key FROM sketches");
  for (bool more = pages.run(); more; more = pages.next()) left.pages.insert(pages.number(0));
  const auto keep = [&](std::string_view path, const std::vector<Key>& keys) {
    if (std::error_code unknown; !std::filesystem::exists(path, unknown)) {
      left.files.emplace(path);
      return;
    }
    for (const Key key : keys) left.pages.erase(key);
  };
  Statement claims(*this, "SELECT path, key FROM claims");
  for (bool more = claims.run(); more; more = claims.next())
    keep(claims.bytes(0), {claims.number(1)});
  Statement files(*this, "SELECT path, pages FROM files");
  for (bool more = files.run(); more; more = files.next())
    keep(files.bytes(0), keysIn(files.bytes(1)));
  return left;
}

void IndexStore::dropWhatIsGone() {
  // Most searches find nothing here, and so need wait for no other program.
  if (const Leftovers left = leftovers(); left.files.empty() && left.pages.empty()) return;
  inTransaction([&] {
    const Leftovers left = leftovers();
    for (const std::string& path : left.files) {
      for (const char* sql :
           {"DELETE FROM files WHERE path = ?", "DELETE FROM claims WHERE path = ?"})
        Statement(*this, sql).run(path);
    }
    for (const Key key : left.pages) {
      for (const char* sql :
           {"DELETE FROM pages WHERE key = ?", "DELETE FROM sketches WHERE key = ?"})
        Statement(*this, sql).run(key);
    }
  });
}

}  // namespace olai
