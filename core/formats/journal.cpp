#include "core/formats/journal.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <random>

#include "core/base/text.h"
#include "core/formats/word_json.h"

namespace olai {
namespace {

constexpr long kJournalVersion = 1;
constexpr const char* kJournalExtension = ".journal";
/// One flush then covers both a stroke and the word that it joins.
constexpr std::chrono::milliseconds kSyncDelay(15);

std::string changeLine(const Change& change, const Script& script) {
  Json json{{"remove", Json::array()}, {"add", Json::array()}};
  for (const SharedWord& word : change.removed) json["remove"].push_back(word->id);
  for (const SharedWord& word : change.added) {
    json["add"].push_back({{"id", word->id},
                           {"ink", inkToJson(word->ink)},
                           {"serials", word->serials},
                           {"state", stateToJson(*word, nullptr, script)}});
  }
  return dumped(json) + "\n";
}

std::string savedLine(const FileWatch& file) {
  return dumped({{"saved", file.path().string()}, {"digest", file.digest().value_or(0)}}) + "\n";
}

FileWatch watchFrom(const Json& json, const char* key) {
  const bool known = json.contains("digest") && json.at("digest").is_number_unsigned();
  return {json.at(key).get<std::string>(),
          known ? std::optional(json.at("digest").get<std::uint64_t>()) : std::nullopt};
}

}  // namespace

Journal::Journal(const Path& folder, const Document& document, const FileWatch& origin)
    : script_(&document.script()) {
  makePrivateFolder(folder.parent_path().filename() == "olai" ? folder.parent_path() : folder);
  makePrivateFolder(folder);
  std::random_device entropy;
  const Path draft = folder / fmt::format("{:08x}{:08x}.new", entropy(), entropy());
  path_ = Path(draft).replace_extension(kJournalExtension);
  file_ = FileDescriptor(
      ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_APPEND | O_CLOEXEC, 0600));
  std::string text = dumped({{"olai-journal", kJournalVersion},
                             {"script", script_->name()},
                             {"origin", origin.path().string()},
                             {"digest", origin.digest().value_or(0)}}) +
                     "\n";
  for (const auto& entry : document.words()) text += changeLine({{}, {entry.second}}, *script_);
  if (!document.isModified()) text += savedLine(origin);
  // It gets its name only when it is locked and whole, so no other process can take it for
  // abandoned.
  if (!file_ || ::flock(file_.get(), LOCK_EX) != 0 || !file_.writeAll(text) ||
      ::rename(draft.c_str(), path_.c_str()) != 0) {
    const std::string cause = systemCause();
    ::unlink(draft.c_str());
    throw Error(folder, "the recovery journal cannot be written: " + cause);
  }
  flusher_ = Flusher([descriptor = file_.get()] { ::fdatasync(descriptor); }, kSyncDelay);
}

Journal::~Journal() = default;

void Journal::append(const std::string& line) {
  const off_t size = ::lseek(file_.get(), 0, SEEK_END);
  if (!file_.writeAll(line)) {
    const std::string cause = systemCause();
    const bool mended = ::ftruncate(file_.get(), size) == 0;
    throw Error(path_, "the recovery journal cannot be written: " + cause +
                           (mended ? "" : "; its end is damaged"));
  }
  // The write already survives a crash. Surviving a power cut takes time that the pen cannot spare.
  flusher_.request();
}

void Journal::record(const Change& change) { append(changeLine(change, *script_)); }
void Journal::recordSaved(const FileWatch& file) { append(savedLine(file)); }
void Journal::discard() { ::unlink(path_.c_str()); }

Recovery Recovery::parse(std::string_view text, const Path& journal) {
  std::vector<std::string_view> lines = split(text, '\n');
  lines.pop_back();
  Recovery recovery;
  recovery.journal_ = journal;
  readingJson(journal.string() + ": line 1", [&] {
    const Json header = parseJson(lines.empty() ? "" : lines.front());
    requireVersion(
        header.at("olai-journal").is_number_integer() ? header.at("olai-journal").get<long>() : 0,
        kJournalVersion, "journal");
    recovery.document = Document(Script::named(header.at("script").get<std::string>()));
    recovery.origin = watchFrom(header, "origin");
  });
  std::map<std::string, Word> words;
  bool unsaved = false;
  const auto replay = [&](const Json& json) {
    if (json.contains("saved")) {
      recovery.origin = watchFrom(json, "saved");
      unsaved = false;
      return;
    }
    std::map<std::string, Word> added;
    for (const Json& item : json.at("add")) {
      Word word{0, inkFromJson(item.at("ink")), {}};
      for (const Json& serial : item.at("serials"))
        word.serials.push_back(serial.is_number_unsigned() ? serial.get<std::uint64_t>() : 0);
      word.serials.resize(word.ink.size());
      stateFromJson(item.at("state"), word, recovery.document.script());
      added[dumped(item.at("id"))] = std::move(word);
    }
    for (const Json& id : json.at("remove")) words.erase(dumped(id));
    words.merge(added);
    unsaved = true;
  };
  for (std::size_t i = 1; i < lines.size(); ++i) {
    try {
      readingJson(journal, [&] { replay(parseJson(lines[i])); });
    } catch (const Error&) {
      // A power cut can garble a line. Passing over it may bring a word back twice, which loses
      // nothing.
      unsaved = true;
    }
  }
  for (auto& entry : words) recovery.document.restore(std::move(entry.second));
  recovery.document.arrange();
  if (unsaved) recovery.document.markModified();
  return recovery;
}

std::vector<Recovery> Recovery::findAll(const Path& folder, std::vector<std::string>& problems) {
  std::vector<Recovery> found;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const Path& path = entry.path();
    if (path.extension() != kJournalExtension) continue;
    FileDescriptor lock(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!lock || ::flock(lock.get(), LOCK_EX | LOCK_NB) != 0 ||
        !std::filesystem::exists(path, ignored))
      continue;
    try {
      Recovery recovery = parse(readFile(path), path);
      recovery.lock_ = std::move(lock);
      if (recovery.document.isModified() && !recovery.document.words().empty()) {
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

void Recovery::discard() const { ::unlink(journal_.c_str()); }

}  // namespace olai
