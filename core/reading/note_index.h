#pragma once

#include "core/document/sheet.h"
#include "core/engine/recognizers.h"
#include "core/search/index_store.h"
#include "core/search/query.h"

namespace olai {

/// $XDG_CACHE_HOME/olai/index.sqlite
Path usualIndexPath();

struct NoteHit {
  Path file;
  std::size_t page = 0;
  Hit hit;
  IndexStore::Key key = 0;
};

/// Finds words in files of ink and pictures. It reads each once and keeps what it read, in a cache
/// that may be deleted at any time. It serves one thread.
class NoteIndex {
 public:
  struct Options {
    /// Of files that do not say their script. Pictures are judged, unless `picksScript` is off.
    const Script* script = &tamil();
    bool picksScript = true;
    /// Told of each file that cannot be read.
    std::function<void(const std::string& message)> failed = [](const std::string&) {};
    /// Called before each page is read, with the number of files done. False gives up the rest.
    std::function<bool(std::size_t done)> goOn = [](std::size_t) { return true; };
  };

  /// The recognizers must outlive it.
  NoteIndex(const Path& cache, Recognizers& recognizers,
            IndexStore::Patience patience = IndexStore::kUsualPatience)
      : store_(cache, patience), recognizers_(recognizers) {}

  /// Reads those of the files that are new or have changed, and forgets all that have gone.
  void update(const std::vector<Path>& files, const Options& options);
  /// Updates first. The sure hits come in the order of the files, and then the others from the
  /// likeliest.
  std::vector<NoteHit> find(const Query& query, const std::vector<Path>& files,
                            const Options& options);
  /// The indexOf() a page that may be in no file yet.
  std::string indexOf(const Sheet& sheet);
  /// Of the hit's page, in few points.
  Ink inkOf(const NoteHit& hit);

 private:
  using Keys = std::vector<IndexStore::Key>;

  /// The pages of each file.
  std::vector<Keys> keysOf(const std::vector<Path>& files, const Options& options);
  /// Empty if it was told to give up.
  std::optional<Keys> read(const Path& file, const Options& options,
                           const std::function<bool()>& goOn);
  /// Reads the page, and gives its indexOf().
  std::string readToIndex(NotePage& page);
  template <typename Work>
  auto mendingLosses(const Work& work);

  IndexStore store_;
  Recognizers& recognizers_;
  /// Why files could not be read, by their names and stamps, so that no later search tries again.
  std::map<std::pair<Path, std::string>, std::string> failures_;
};

}  // namespace olai
