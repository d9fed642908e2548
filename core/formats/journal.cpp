#include "core/formats/journal.h"

#include <fmt/core.h>

#include <cstdio>
#include <random>
#include <set>

#include "core/base/locked_file.h"
#include "core/base/text.h"
#include "core/formats/document_file.h"
#include "core/formats/word_json.h"

namespace olai {
namespace {

constexpr long kJournalVersion = 2;
constexpr const char* kJournalExtension = ".journal";
/// One flush then covers both a stroke and the word that it joins.
constexpr std::chrono::milliseconds kSyncDelay(15);

std::string changeLine(const Change& change, const std::string& sheet, const Script& script) {
  Json json{{"on", sheet}, {"remove", Json::array()}, {"add", Json::array()}};
  for (const SharedWord& word : change.removed) json["remove"].push_back(word->id);
  for (const SharedWord& word : change.added) {
    json["add"].push_back({{"id", word->id},
                           {"ink", inkToJson(word->ink)},
                           {"serials", word->serials},
                           {"state", stateToJson(*word, nullptr, script)}});
    if (std::ranges::count(word->brushes, Brush()) < std::ssize(word->brushes))
      json["add"].back()["brushes"] = brushesToJson(word->brushes);
  }
  return dumped(json) + "\n";
}

std::string pageLines(const Sheet& sheet) {
  const NotePage* page = sheet.opened();
  if (page == nullptr) return dumped({{"stored", *sheet.stored()->text}}) + "\n";
  std::string text = dumped({{"page", sheet.id()}, {"paper", paperToJson(*page)}}) + "\n";
  for (const auto& entry : page->words())
    text += changeLine({{}, {entry.second}}, sheet.id(), page->script());
  return text;
}

std::string savedLine(const FileWatch& file) {
  return dumped({{"saved", file.path().string()}, {"digest", file.digest().value_or(0)}}) + "\n";
}

FileWatch watchFrom(const Json& json, const char* key) {
  const bool known = json.contains("digest") && json.at("digest").is_number_unsigned();
  return {json.at(key).get<std::string>(),
          known ? std::optional(json.at("digest").get<std::uint64_t>()) : std::nullopt};
}

/// What a journal's lines add up to. Version 1 has one page, whose id is empty.
class Replay {
 public:
  Replay(const Json& header, Path journal)
      : journal_(std::move(journal)),
        script_(&Script::named(header.at("script").get<std::string>())),
        origin_(watchFrom(header, "origin")) {}

  void take(const Json& line) {
    if (line.contains("saved")) {
      origin_ = watchFrom(line, "saved");
    } else if (line.contains("order")) {
      order_ = line.at("order").get<std::vector<std::string>>();
      open_ = line.at("open").get<std::string>();
    } else if (line.contains("stored")) {
      auto sheet = std::make_shared<Sheet>(sheetIn(line.at("stored").get<std::string>(), journal_));
      const std::string id = sheet->id();
      start(id, NotePage(*script_)).stored = std::move(sheet);
    } else if (line.contains("page")) {
      start(line.at("page").get<std::string>(), paperFromJson(line.at("paper")));
    } else {
      change(line);
    }
    unsaved_ = !line.contains("saved");
  }

  /// A power cut can garble a line. Passing over it may bring a word or a page back, which loses
  /// nothing.
  void passOver() { unsaved_ = garbled_ = true; }

  void finish(Recovery& recovery) && {
    recovery.origin = origin_;
    for (const std::string& id : started_) {
      if (garbled_ || id.empty()) order_.push_back(id);
    }
    Notebook::Sheets sheets;
    std::set<std::string> seen;
    std::size_t open = 0;
    for (const std::string& id : order_) {
      if (!seen.insert(id).second) continue;
      if (id == open_) open = sheets.size();
      SharedSheet sheet = pages_.contains(id) ? sheetOf(id) : savedSheet(id);
      recovery.missingPages += sheet ? 0 : 1;
      if (sheet) sheets.push_back(std::move(sheet));
    }
    if (!sheets.empty()) recovery.notebook = Notebook(std::move(sheets), open);
    if (unsaved_) recovery.notebook.markModified();
  }

 private:
  struct PageSoFar {
    NotePage paper;
    std::map<std::string, Word> words{};
    SharedSheet stored{};
  };

  PageSoFar& start(const std::string& id, NotePage paper) {
    started_.push_back(id);
    return pages_.insert_or_assign(id, PageSoFar{std::move(paper)}).first->second;
  }

  void change(const Json& line) {
    const std::string id = line.value("on", "");
    PageSoFar& page = pages_.contains(id) ? pages_.at(id) : start(id, NotePage(*script_));
    std::map<std::string, Word> added;
    for (const Json& item : line.at("add")) {
      Word word{0, inkFromJson(item.at("ink")), {}};
      for (const Json& serial : item.at("serials"))
        word.serials.push_back(serial.is_number_unsigned() ? serial.get<std::uint64_t>() : 0);
      word.serials.resize(word.ink.size());
      if (item.contains("brushes")) word.brushes = brushesFromJson(item.at("brushes"));
      word.brushes.resize(word.ink.size());
      stateFromJson(item.at("state"), word, page.paper.script());
      added[dumped(item.at("id"))] = std::move(word);
    }
    for (const Json& word : line.at("remove")) page.words.erase(dumped(word));
    page.words.merge(added);
  }

  SharedSheet sheetOf(const std::string& id) {
    PageSoFar& page = pages_.at(id);
    if (page.stored && page.words.empty()) return page.stored;
    for (auto& entry : page.words) page.paper.restore(std::move(entry.second));
    page.paper.arrange();
    return std::make_shared<Sheet>(std::move(page.paper), isSheetId(id) ? id : "");
  }

  /// Null if the file no longer has it.
  SharedSheet savedSheet(const std::string& id) {
    if (!saved_) {
      saved_.emplace();
      try {
        if (unsaved_) saved_ = loadSheets(origin_.path());
      } catch (const Error&) {
        return nullptr;
      }
    }
    const auto found = std::ranges::find(*saved_, id, &Sheet::id);
    return found != saved_->end() ? *found : nullptr;
  }

  Path journal_;
  const Script* script_;
  FileWatch origin_;
  std::map<std::string, PageSoFar> pages_;
  std::vector<std::string> started_;
  std::vector<std::string> order_;
  std::string open_;
  std::optional<Notebook::Sheets> saved_;
  bool unsaved_ = false;
  bool garbled_ = false;
};

}  // namespace

std::string Journal::linesFor(const Notebook& notebook, const Change& change, Held& held) {
  std::string text;
  Json order = Json::array();
  for (const SharedSheet& sheet : notebook.sheets()) {
    order.push_back(sheet->id());
    const auto known = held.pages.find(sheet->id());
    const bool isOpen = sheet == notebook.sheet();
    if (known == held.pages.end() ? isOpen || !notebook.isInFile(*sheet)
                                  : isOpen && known->second != sheet->generation()) {
      text += pageLines(*sheet);
      held.pages[sheet->id()] = sheet->generation();
    } else if (isOpen && !change.empty()) {
      text += changeLine(change, sheet->id(), notebook.page().script());
    }
  }
  if (std::string line = dumped({{"order", order}, {"open", notebook.sheet()->id()}}) + "\n";
      line != held.order)
    text += held.order = std::move(line);
  return text;
}

Journal::Journal(const Path& folder, const Notebook& notebook, const FileWatch& origin) {
  makePrivateFolder(folder.parent_path().filename() == "olai" ? folder.parent_path() : folder);
  makePrivateFolder(folder);
  std::random_device entropy;
  path_ = folder / fmt::format("{:08x}{:08x}{}", entropy(), entropy(), kJournalExtension);
  std::string text = dumped({{"olai-journal", kJournalVersion},
                             {"script", notebook.page().script().name()},
                             {"origin", origin.path().string()},
                             {"digest", origin.digest().value_or(0)}}) +
                     "\n";
  text += linesFor(notebook, {}, held_);
  if (!notebook.isModified()) text += savedLine(origin);
  file_ = createLocked(path_, text);
  if (!file_) throw Error(folder, "the recovery journal cannot be written: " + systemCause());
  flusher_ = Flusher([descriptor = file_.get()] { flushToDisk(descriptor); }, kSyncDelay);
}

Journal::~Journal() = default;

void Journal::append(const std::string& line) {
  if (!appendWhole(file_, line))
    throw Error(path_, "the recovery journal cannot be written: " + systemCause());
  // The write already survives a crash. Surviving a power cut takes time that the pen cannot spare.
  flusher_.request();
}

void Journal::record(const Notebook& notebook, const Change& change) {
  Held held = held_;
  if (const std::string text = linesFor(notebook, change, held); !text.empty()) append(text);
  held_ = std::move(held);
}

void Journal::recordSaved(const FileWatch& file) { append(savedLine(file)); }
void Journal::discard() { std::remove(path_.c_str()); }

Recovery Recovery::parse(std::string_view text, const Path& journal) {
  std::vector<std::string_view> lines = split(text, '\n');
  lines.pop_back();
  Recovery recovery;
  recovery.journal_ = journal;
  Replay replay = readingJson(journal.string() + ": line 1", [&] {
    const Json header = parseJson(lines.empty() ? "" : lines.front());
    requireVersion(
        header.at("olai-journal").is_number_integer() ? header.at("olai-journal").get<long>() : 0,
        kJournalVersion, "journal");
    return Replay(header, journal);
  });
  for (std::size_t i = 1; i < lines.size(); ++i) {
    try {
      readingJson(journal, [&] { replay.take(parseJson(lines[i])); });
    } catch (const Error&) {
      replay.passOver();
    }
  }
  std::move(replay).finish(recovery);
  return recovery;
}

std::vector<Recovery> Recovery::findAll(const Path& folder, std::vector<std::string>& problems) {
  std::vector<Recovery> found;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const Path& path = entry.path();
    if (path.extension() != kJournalExtension) continue;
    FileDescriptor lock = lockIfAbandoned(path);
    if (!lock) continue;
    try {
      Recovery recovery = parse(readFile(path), path);
      recovery.lock_ = std::move(lock);
      if (recovery.notebook.isModified() && !recovery.notebook.isBlank()) {
        found.push_back(std::move(recovery));
      } else {
        recovery.discard();
      }
    } catch (const Error& error) {
      const Path kept = Path(path).replace_extension(".unreadable");
      std::filesystem::rename(path, kept, ignored);
      problems.push_back(fmt::format("{}. It is kept as {}.", error.what(), kept.string()));
    }
  }
  return found;
}

void Recovery::discard() const { std::remove(journal_.c_str()); }

}  // namespace olai
