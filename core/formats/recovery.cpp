#include "core/formats/recovery.h"

#include <fmt/core.h>

#include <fstream>
#include <set>
#include <sstream>

#include "core/base/locked_file.h"
#include "core/formats/document_file.h"
#include "core/formats/journal.h"
#include "core/formats/overlay_json.h"

namespace olai {
namespace {

FileWatch watchFrom(const Json& json, const char* key) {
  const bool known = json.contains("digest") && json.at("digest").is_number_unsigned();
  return {json.at(key).get<std::string>(),
          known ? std::optional(json.at("digest").get<std::uint64_t>()) : std::nullopt};
}

/// One page, as far as the lines so far tell.
struct ReplayedPage {
  struct Entry {
    Word word;
    std::optional<std::vector<WordReading>> readings{};
    Placement placement{};
  };

  NotePage paper;
  std::map<std::string, Entry> words{};
  SharedSheet stored{};
  /// Its words' lines were final. Before version 3 they were not recorded.
  bool isTidy = false;
  bool isReadSpecially = false;

  Entry entryOf(const Json& item) const {
    Entry entry{{0, inkFromJson(item.at("ink")), {}}};
    Word& word = entry.word;
    for (const Json& serial : item.at("serials"))
      word.serials.push_back(serial.is_number_unsigned() ? serial.get<std::uint64_t>() : 0);
    word.serials.resize(word.ink.size());
    if (item.contains("brushes")) word.brushes = brushesFromJson(item.at("brushes"));
    entry.readings = stateFromJson(item.at("state"), word, paper.script());
    if (item.contains("at")) entry.placement = placementFromJson(item.at("at"));
    return entry;
  }

  void take(const Json& line) {
    std::map<std::string, Entry> added;
    for (const Json& item : line.value("add", Json::array()))
      added.insert_or_assign(dumped(item.at("id")), entryOf(item));
    for (const Json& word : line.value("remove", Json::array())) words.erase(dumped(word));
    words.merge(added);
    for (const Json& item : line.value("keep", Json::array())) {
      const auto found = words.find(dumped(item.at("id")));
      if (found == words.end()) continue;
      Entry& entry = found->second;
      if (item.contains("at")) entry.placement = placementFromJson(item.at("at"));
      if (item.contains("readings")) entry.readings.reset();
      if (item.contains("readings") && !item.at("readings").is_null())
        entry.readings = readingsFromJson(item.at("readings"), entry.word.ink, paper.script());
    }
    if (line.contains("overlay")) paper.setOverlay(overlayFromJson(line.at("overlay")));
    isTidy = line.value("tidy", false);
    isReadSpecially = line.value("special", false);
  }

  SharedSheet finish(const std::string& id) && {
    if (stored && words.empty()) return stored;
    for (auto& [key, entry] : words) {
      const WordId word = paper.restore(std::move(entry.word))->id;
      if (entry.readings) paper.setReadings(word, std::move(*entry.readings));
      if (isTidy) paper.place(word, entry.placement);
    }
    if (isReadSpecially) paper.markReadSpecially();
    isTidy ? paper.markUnreadLines() : paper.arrange();
    return std::make_shared<Sheet>(std::move(paper), isSheetId(id) ? id : "");
  }
};

/// What a journal's lines add up to. Version 1 has one page, whose id is empty.
class Replay {
 public:
  Replay(const Json& header, Path journal)
      : journal_(std::move(journal)),
        script_(&Script::named(header.at("script").get<std::string>())),
        origin_(watchFrom(header, "origin")),
        noteId_(header.value("note", "")) {}

  void take(const Json& line) {
    if (line.contains("saved") || line.contains("origin")) {
      origin_ = watchFrom(line, line.contains("saved") ? "saved" : "origin");
    } else if (line.contains("order") || line.contains("open")) {
      order_ = line.value("order", order_);
      open_ = line.value("open", open_);
    } else if (line.contains("stored")) {
      SharedSheet sheet = sheetIn(line.at("stored").get<std::string>(), journal_);
      start(sheet->id(), {NotePage(*script_), {}, sheet});
    } else if (line.contains("page")) {
      ReplayedPage page{paperFromJson(line.at("paper"))};
      page.take(line);
      start(line.at("page").get<std::string>(), std::move(page));
    } else {
      const std::string id = line.value("on", "");
      if (!pages_.contains(id)) start(id, {NotePage(*script_)});
      pages_.at(id).take(line);
    }
    unsaved_ = !line.contains("saved");
  }

  /// A power cut can garble a line. Passing over it may bring a word or a page back, which loses
  /// nothing.
  void passOver() { unsaved_ = garbled_ = true; }

  void finish(Recovery& recovery) && {
    recovery.origin = origin_;
    recovery.missingPages = 0;
    if (!unsaved_) return;
    for (const std::string& id : started_) {
      if (garbled_ || id.empty()) order_.push_back(id);
    }
    Notebook::Sheets sheets;
    std::set<std::string> seen;
    std::size_t open = 0;
    for (const std::string& id : order_) {
      if (!seen.insert(id).second) continue;
      if (id == open_) open = sheets.size();
      SharedSheet sheet = pages_.contains(id) ? std::move(pages_.at(id)).finish(id) : saved(id);
      recovery.missingPages += sheet ? 0 : 1;
      if (sheet) sheets.push_back(std::move(sheet));
    }
    if (!isSheetId(noteId_)) noteId_ = savedNote().id;
    if (!sheets.empty()) recovery.notebook = Notebook(std::move(sheets), open, noteId_);
    recovery.notebook.markModified();
  }

 private:
  void start(const std::string& id, ReplayedPage page) {
    started_.push_back(id);
    pages_.insert_or_assign(id, std::move(page));
  }

  /// Without pages if the file cannot be read.
  const LoadedNote& savedNote() {
    try {
      if (!saved_) saved_ = loadNote(origin_.path());
    } catch (const Error&) {
      saved_.emplace();
    }
    return *saved_;
  }

  /// Null if the file does not have it.
  SharedSheet saved(const std::string& id) {
    const auto found = std::ranges::find(savedNote().sheets, id, &Sheet::id);
    return found != savedNote().sheets.end() ? *found : nullptr;
  }

  Path journal_;
  const Script* script_;
  FileWatch origin_;
  std::string noteId_;
  std::map<std::string, ReplayedPage> pages_;
  std::vector<std::string> started_;
  std::vector<std::string> order_;
  std::string open_;
  std::optional<LoadedNote> saved_;
  bool unsaved_ = false;
  bool garbled_ = false;
};

}  // namespace

void Recovery::replay(std::istream& lines) {
  std::string line;
  const auto next = [&] { return std::getline(lines, line) && !lines.eof(); };
  Replay replay = readingJson(utf8Of(journal_) + ": line 1", [&] {
    const Json header = parseJson(next() ? line : "");
    requireVersion(
        header.at("olai-journal").is_number_integer() ? header.at("olai-journal").get<long>() : 0,
        Journal::kVersion, "journal");
    return Replay(header, journal_);
  });
  while (next()) {
    try {
      readingJson(utf8Of(journal_), [&] { replay.take(parseJson(line)); });
    } catch (const Error&) {
      replay.passOver();
    }
  }
  if (lines.bad()) throw Error(journal_, "cannot be read: " + systemCause());
  std::move(replay).finish(*this);
}

Recovery Recovery::parse(std::string_view text, const Path& journal) {
  Recovery recovery;
  recovery.journal_ = journal;
  std::istringstream lines{std::string(text)};
  recovery.replay(lines);
  return recovery;
}

void Recovery::retry() {
  std::ifstream lines(journal_, std::ios::binary);
  if (!lines) throw Error(journal_, "cannot be opened: " + systemCause());
  replay(lines);
}

std::vector<Recovery> Recovery::findAll(const Path& folder, std::vector<std::string>& problems) {
  std::vector<Recovery> found;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const Path& path = entry.path();
    const bool isUnfinished = path.extension() == Journal::kUnfinishedExtension;
    if (path.extension() != Journal::kExtension && !isUnfinished) continue;
    Recovery recovery;
    recovery.journal_ = path;
    recovery.lock_ = lockIfAbandoned(path);
    if (!recovery.lock_) continue;
    try {
      if (!isUnfinished) recovery.retry();
      if (recovery.notebook.isModified() &&
          (!recovery.notebook.isBlank() || recovery.missingPages > 0)) {
        found.push_back(std::move(recovery));
      } else {
        recovery.discard();
      }
    } catch (const Error& error) {
      const Path kept = Path(path).replace_extension(".unreadable");
      std::filesystem::rename(path, kept, ignored);
      problems.push_back(fmt::format("{}. It is kept as {}.", error.what(), utf8Of(kept)));
    }
  }
  return found;
}

void Recovery::discard() const { removeLocked(journal_); }

}  // namespace olai
