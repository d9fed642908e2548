#include "core/reading/note_index.h"

#include <fmt/core.h>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/system.h"
#include "core/document/review.h"
#include "core/document/written_text.h"
#include "core/formats/inkml.h"
#include "core/reading/open_file.h"
#include "core/reading/reader.h"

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
IndexStore::Key keyOfPage(const Sheet& sheet) {
  const std::string bytes = ensureStored(sheet).text.bytes();
  const std::string_view text = bytes;
  const std::size_t number = text.find(kInkMlPageMark);
  Digest digest(text.substr(0, number));
  digest.add(text.substr(std::min(text.find('<', number + 1), text.size())));
  return static_cast<IndexStore::Key>(digest.value());
}

}  // namespace

Path usualIndexPath() { return userFolder(UserFiles::Cache) / "index.sqlite"; }

/// What is lost is read again. If the file keeps losing things, the work is done in memory.
template <typename Work>
auto NoteIndex::mendingLosses(const Work& work) {
  constexpr int kMostLosses = 3;
  for (int losses = 0;; ++losses) {
    try {
      return work();
    } catch (const IndexLost&) {
      if (losses > kMostLosses) throw Error("the search index cannot be kept, even in memory");
      if (losses == kMostLosses) store_.leaveFile();
    }
  }
}

std::string NoteIndex::readToIndex(NotePage& page) {
  const Reader own(ReadingSetup{{.script = &page.script()}}, &recognizers_.of(page.script()));
  PageReader reader(own.recognizer(), own.context());
  readThrough(page, reader);
  return olai::indexOf(page, own.recognizer());
}

std::optional<NoteIndex::Keys> NoteIndex::read(const Path& file, const Options& options,
                                               const std::function<bool()>& goOn) {
  Keys keys;
  bool isWhole = true;
  const auto mayRead = [&] { return isWhole = isWhole && goOn(); };
  const auto take = [&](const FilePage& given) {
    if (!isWhole) return;
    if (const auto* photo = std::get_if<PhotoPage>(&given.content)) {
      NotePage page = notePageOf(*photo);
      const std::string words = readToIndex(page);
      store_.claimPage(fullNameOf(file), keys.emplace_back(keyOfBytes(words)));
      return store_.addPage(keys.back(), words, sketchOf(page));
    }
    // A new id would give the same ink another key each time.
    const bool hasId = std::holds_alternative<SharedSheet>(given.content);
    const SharedSheet sheet = sheetOf(given, kUsualLetter, hasId ? "" : "p0");
    store_.claimPage(fullNameOf(file), keys.emplace_back(keyOfPage(*sheet)));
    if (store_.hasPage(keys.back()) || !mayRead()) return;
    NotePage page = sheet->copy();
    const std::string words = readToIndex(page);
    store_.addPage(keys.back(), words, sketchOf(page));
  };
  FileOpener({.script = options.script,
              .picksScript = options.picksScript,
              .keepsPictures = false,
              .goOn = mayRead},
             recognizers_)
      .forEachPage(file, take);
  return isWhole ? std::optional(keys) : std::nullopt;
}

std::vector<NoteIndex::Keys> NoteIndex::keysOf(const std::vector<Path>& files,
                                               const Options& options) {
  std::vector<Keys> all;
  bool isWhole = true;
  for (const Path& file : files) {
    const std::string stamp = stampOf(file, options);
    std::optional<Keys> keys = store_.pagesOf(fullNameOf(file), stamp);
    if (const auto failure = failures_.find({file, stamp}); !keys && failure != failures_.end()) {
      options.failed(failure->second);
    } else if (!keys && isWhole) {
      try {
        keys = read(file, options, [&] { return options.goOn(all.size()); });
        isWhole = keys.has_value();
        if (keys) store_.setFile(fullNameOf(file), stamp, *keys);
      } catch (const Error& error) {
        options.failed(failures_[{file, stamp}] = error.what());
        store_.setFile(fullNameOf(file), "", {});
      }
    }
    all.push_back(keys.value_or(Keys()));
  }
  // A file that was given up may have moved here, and its pages will be wanted.
  if (isWhole) store_.dropWhatIsGone();
  return all;
}

void NoteIndex::update(const std::vector<Path>& files, const Options& options) {
  mendingLosses([&] { keysOf(files, options); });
}

std::vector<NoteHit> NoteIndex::find(const Query& query, const std::vector<Path>& files,
                                     const Options& options) {
  return mendingLosses([&] {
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

std::string NoteIndex::indexOf(const Sheet& sheet) {
  return mendingLosses([&] {
    const IndexStore::Key key = keyOfPage(sheet);
    std::string index;
    if (!store_.hasPage(key)) {
      NotePage page = sheet.copy();
      index = readToIndex(page);
      store_.addPage(key, index, sketchOf(page));
      return index;
    }
    store_.withWords({key}, [&](std::size_t, std::string_view words) { index = words; });
    return index;
  });
}

Ink NoteIndex::inkOf(const NoteHit& hit) {
  return mendingLosses([&] { return parseSketch(store_.sketchOf(hit.key)); });
}

}  // namespace olai
