#include "core/formats/journal.h"

#include <fmt/core.h>

#include <random>
#include <set>

#include "core/base/locked_file.h"
#include "core/formats/overlay_json.h"

namespace olai {
namespace {

/// One flush then covers both a stroke and the word that it joins.
constexpr std::chrono::milliseconds kSyncDelay(15);
/// So much of a journal may be out of date, besides as much again as is not.
constexpr std::size_t kOutdatedBytes = std::size_t{8} << 20;

std::string journalLine(const Json& json) { return dumped(json) + "\n"; }

Json journalWord(const Word& word, const NotePage& page) {
  Json json{{"id", word.id},
            {"ink", inkToJson(word.ink)},
            {"serials", word.serials},
            {"state", stateToJson(word, page.readings(word.id), page.script())},
            {"at", placementToJson(page.placementOf(word.id))}};
  if (std::ranges::count(word.brushes, Brush()) < std::ssize(word.brushes))
    json["brushes"] = brushesToJson(word.brushes);
  return json;
}

/// In one line, so that a page is never half there.
Json wholePageJson(const NotePage& page, const std::string& id) {
  Json json{{"page", id}, {"paper", paperToJson(page)}, {"add", Json::array()}};
  for (const auto& entry : page.words()) json["add"].push_back(journalWord(*entry.second, page));
  return json;
}

Json pageChangeJson(const NotePage& before, const NotePage& page, const std::string& id) {
  Json json{{"on", id}, {"remove", Json::array()}, {"add", Json::array()}};
  for (const SharedWord& word : page.changeFrom(before).removed) json["remove"].push_back(word->id);
  for (const auto& [number, word] : page.words()) {
    if (!before.find(number)) {
      json["add"].push_back(journalWord(*word, page));
      continue;
    }
    Json kept{{"id", number}};
    if (page.placementOf(number) != before.placementOf(number))
      kept["at"] = placementToJson(page.placementOf(number));
    if (const auto* readings = page.readings(number); readings != before.readings(number))
      kept["readings"] = readings != nullptr ? readingsToJson(*readings, page.script()) : Json();
    if (kept.size() > 1) json["keep"].push_back(std::move(kept));
  }
  if (&page.overlay() != &before.overlay()) json["overlay"] = overlayToJson(page.overlay());
  return json;
}

std::set<const Sheet*> sheetsInFile(const NoteSnapshot& note) {
  std::set<const Sheet*> sheets;
  for (std::size_t i = 0; note.inFile && i < note.inFile->size(); ++i)
    sheets.insert((*note.inFile)[i].get());
  return sheets;
}

Path newJournalIn(const Path& folder) {
  makePrivateFolder(folder.parent_path().filename() == "olai" ? folder.parent_path() : folder);
  makePrivateFolder(folder);
  std::random_device entropy;
  return folder / fmt::format("{:08x}{:08x}{}", entropy(), entropy(), Journal::kExtension);
}

Error journalFailure(const Path& path) {
  return {path.parent_path(), "the recovery journal cannot be written: " + systemCause()};
}

}  // namespace

Journal::Journal(const Path& folder, const NoteSnapshot& note, const FileWatch& origin)
    : Journal(newJournalIn(folder), note, origin, false) {}

Journal::Journal(Path path, const NoteSnapshot& note, const FileWatch& origin, bool replaces)
    : path_(std::move(path)) {
  const Path unfinished = Path(path_).replace_extension(kUnfinishedExtension);
  file_ = createLocked(unfinished, journalLine({{"olai-journal", kVersion},
                                                {"note", note.id},
                                                {"script", note.script->name()},
                                                {"origin", utf8Of(origin.path())},
                                                {"digest", origin.digest().value_or(0)}}));
  if (!file_) throw journalFailure(path_);
  const std::set<const Sheet*> inFile = sheetsInFile(note);
  for (const SharedSheet& sheet : note.sheets) {
    // The open page is written now, so that its first stroke does not wait for it.
    if (sheet != note.sheets[note.open] && inFile.contains(sheet.get()))
      pages_[sheet->id()] = {sheet};
  }
  try {
    catchUp(note, origin);
    if (replaces) flushToDisk(file_.get());
    if (!renameLocked(unfinished, path_)) throw journalFailure(path_);
  } catch (const Error&) {
    removeLocked(unfinished);
    throw;
  }
  flusher_ = Flusher([descriptor = file_.get()] { flushToDisk(descriptor); }, kSyncDelay);
  flusher_.request();
}

// The last flush needs the file.
Journal::~Journal() { flusher_ = {}; }

void Journal::append(const std::string& line) {
  if (!appendWhole(file_, line)) throw journalFailure(path_);
  size_ += line.size();
  isSaved_ = false;
}

void Journal::write(const SharedSheet& sheet) {
  const SharedPage page = sheet->laidOut();
  if (!page) {
    const std::string line = journalLine({{"stored", sheet->stored().value().text.bytes()}});
    append(line);
    pages_[sheet->id()] = {sheet, {}, line.size()};
    return;
  }
  const Held held = pages_[sheet->id()];
  const SharedPage before = held.words.lock();
  const bool isChange = before && before->photo() == page->photo() &&
                        &before->script() == &page->script() && before->length() == page->length();
  Json json =
      isChange ? pageChangeJson(*before, *page, sheet->id()) : wholePageJson(*page, sheet->id());
  json["tidy"] = sheet->isRead();
  json["special"] = sheet->isReadSpecially();
  const std::string line = journalLine(json);
  append(line);
  pages_[sheet->id()] = {sheet, page, isChange ? held.bytes : line.size()};
  lastPage_ = page;
}

void Journal::catchUp(const NoteSnapshot& note, const FileWatch& origin) {
  const std::set<const Sheet*> inFile = sheetsInFile(note);
  const auto keepUp = [&](const SharedSheet& sheet) {
    const Held& held = pages_[sheet->id()];
    if (held.sheet != sheet || (held.bytes == 0 && !inFile.contains(sheet.get()))) write(sheet);
  };
  // First what the pen has just written.
  keepUp(note.sheets[note.open]);
  std::ranges::for_each(note.sheets, keepUp);
  std::vector<std::string> order;
  for (const SharedSheet& sheet : note.sheets) order.push_back(sheet->id());
  // A page that comes back cannot count on the file, which may be saved without it meanwhile.
  if (pages_.size() > order.size())
    std::erase_if(pages_,
                  [&](const auto& entry) { return std::ranges::count(order, entry.first) == 0; });
  const auto renew = [this](std::string& last, const Json& json) {
    const std::string line = journalLine(json);
    if (line != last) append(line);
    last = line;
  };
  renew(orderLine_, {{"order", order}});
  renew(openLine_, {{"open", order[note.open]}});
  if (!note.isModified && !isSaved_) fileLine_.clear();
  renew(fileLine_, {{note.isModified ? "origin" : "saved", utf8Of(origin.path())},
                    {"digest", origin.digest().value_or(0)}});
  isSaved_ = !note.isModified;
}

bool Journal::isWorthRewriting(const NoteSnapshot& note) const {
  std::size_t needed = 0;
  for (const auto& entry : pages_) needed += note.isModified ? entry.second.bytes : 0;
  return size_ > kOutdatedBytes + 2 * needed;
}

void Journal::record(const NoteSnapshot& note, const FileWatch& origin) {
  // Turning and reading the pages of a saved note leaves nothing to recover.
  if (isSaved_ && !note.isModified) return;
  catchUp(note, origin);
  // The write already survives a crash. Surviving a power cut takes time that the pen cannot spare.
  flusher_.request();
  if (!isWorthRewriting(note)) return;
  try {
    *this = Journal(path_, note, origin, true);
  } catch (const Error&) {
    // The long one still holds everything.
    return;
  }
}

void Journal::discard() { removeLocked(path_); }

}  // namespace olai
