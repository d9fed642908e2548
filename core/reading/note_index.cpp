#include "core/reading/note_index.h"

#include <fmt/core.h>

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/document/review.h"
#include "core/document/written_text.h"
#include "core/formats/inkml.h"
#include "core/picture/picture_file.h"
#include "core/reading/open_file.h"

namespace olai {
namespace {

Path fullNameOf(const Path& file) {
  std::error_code unknown;
  return std::filesystem::absolute(file, unknown).lexically_normal();
}

std::string stampOf(const Path& file, const NoteIndex::Options& options) {
  return fmt::format("{} {} {}", fileStampOf(file), options.script->name(), options.picksScript);
}

IndexStore::Key keyOfBytes(std::string_view bytes) {
  return static_cast<IndexStore::Key>(Digest(bytes).value());
}

/// The same wherever the page stands in its note.
IndexStore::Key keyOfPage(Sheet& sheet) {
  const std::string_view text = *ensureStored(sheet).text;
  const std::size_t number = text.find(kInkMlPageMark);
  Digest digest(text.substr(0, number));
  digest.add(text.substr(std::min(text.find('<', number + 1), text.size())));
  return static_cast<IndexStore::Key>(digest.value());
}

/// A lost index is built again. That can happen twice: to its file, and then in memory.
template <typename Work>
auto rebuildingIfLost(const Work& work) {
  for (int losses = 0;; ++losses) {
    try {
      return work();
    } catch (const IndexLost&) {
      if (losses == 2) throw Error("the search index cannot be kept, even in memory");
    }
  }
}

}  // namespace

Path usualIndexPath() { return userFolder(UserFiles::Cache) / "index.sqlite"; }

IndexStore::Key NoteIndex::add(NotePage page, std::optional<IndexStore::Key> key) {
  const Recognizer& recognizer = recognizers_.of(page.script());
  PageReader reader(recognizer);
  readThrough(page, reader);
  const std::string words = olai::indexOf(page, recognizer);
  if (!key) key = keyOfBytes(words);
  store_.addPage(*key, words, sketchOf(page));
  return *key;
}

std::optional<NoteIndex::Keys> NoteIndex::read(const Path& file, const Options& options,
                                               const std::function<bool()>& goOn) {
  Keys keys;
  if (isPictureFile(file)) {
    const PictureFile pictures(file);
    PhotoOptions photo{options.script, options.picksScript, false};
    while (keys.size() < pictures.pageCount()) {
      if (!goOn()) return std::nullopt;
      const PhotoPage page = photoPageOf(pictures.page(keys.size()), photo, recognizers_);
      photo.script = page.script;
      keys.push_back(add(notePageOf(page), std::nullopt));
    }
    return keys;
  }
  bool isWhole = true;
  const auto take = [&](const SharedSheet& sheet) {
    if (isWhole && !store_.hasPage(keys.emplace_back(keyOfPage(*sheet))) && (isWhole = goOn()))
      add(sheet->copy(), keys.back());
  };
  if (!forEachUntouchedSheet(file, take))
    std::ranges::for_each(openInk(file, *options.script, kUsualLetter, recognizers_).sheets, take);
  return isWhole ? std::optional(keys) : std::nullopt;
}

std::vector<NoteIndex::Keys> NoteIndex::keysOf(const std::vector<Path>& files,
                                               const Options& options) {
  std::vector<Keys> all;
  bool isWhole = true;
  for (const Path& file : files) {
    const std::string stamp = stampOf(file, options);
    std::optional<Keys> keys = store_.pagesOf(fullNameOf(file), stamp);
    if (!keys && isWhole) {
      try {
        keys = read(file, options, [&] { return options.goOn(all.size()); });
        isWhole = keys.has_value();
        if (keys) store_.setFile(fullNameOf(file), stamp, *keys);
      } catch (const Error& error) {
        options.failed(error.what());
        store_.setFile(fullNameOf(file), "", {});
      }
    }
    all.push_back(keys.value_or(Keys()));
  }
  // Pages of a file that was given up belong to none yet, and will be wanted.
  if (isWhole) store_.dropWhatIsGone();
  return all;
}

void NoteIndex::update(const std::vector<Path>& files, const Options& options) {
  rebuildingIfLost([&] { keysOf(files, options); });
}

std::vector<NoteHit> NoteIndex::find(const Query& query, const std::vector<Path>& files,
                                     const Options& options) {
  return rebuildingIfLost([&] {
    Keys keys;
    std::vector<std::pair<std::size_t, std::size_t>> places;
    const std::vector<Keys> all = keysOf(files, options);
    for (std::size_t file = 0; file < all.size(); ++file) {
      keys.insert(keys.end(), all[file].begin(), all[file].end());
      for (std::size_t page = 0; page < all[file].size(); ++page) places.emplace_back(file, page);
    }
    std::vector<NoteHit> hits;
    store_.withWords(keys, [&](std::size_t i, std::string_view words) {
      for (Hit& hit : query.hitsIn(words))
        hits.push_back({files[places[i].first], places[i].second, std::move(hit), keys[i]});
    });
    std::ranges::stable_sort(hits, {}, [](const NoteHit& found) { return found.hit.doubt; });
    return hits;
  });
}

std::string NoteIndex::indexOf(Sheet& sheet) {
  return rebuildingIfLost([&] {
    const IndexStore::Key key = keyOfPage(sheet);
    if (!store_.hasPage(key)) add(sheet.copy(), key);
    std::string index;
    store_.withWords({key}, [&](std::size_t, std::string_view words) { index = words; });
    return index;
  });
}

Ink NoteIndex::inkOf(const NoteHit& hit) {
  return rebuildingIfLost([&] { return parseSketch(store_.sketchOf(hit.key)); });
}

}  // namespace olai
