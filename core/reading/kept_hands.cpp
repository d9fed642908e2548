#include "core/reading/kept_hands.h"

#include <algorithm>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/system.h"
#include "core/formats/hand_file.h"

namespace olai {
namespace {

/// Each takes a little over two megabytes.
constexpr std::size_t kMostHandsKept = 16;
constexpr const char* kPlaceEnding = ".place";
constexpr const char* kHandEnding = ".hand";

Path folderOfHands() { return userFolder(UserFiles::Data) / "hands"; }

/// An identity comes from a file, and so is no safe name.
Path pathFor(const std::string& note, const std::string& ending) {
  return folderOfHands() / (std::to_string(Digest(note).value()) + ending);
}

std::string handEndingOf(const Script& script) { return "." + script.name() + kHandEnding; }

std::vector<Path> keptFiles(const std::string& ending) {
  std::vector<Path> files;
  std::error_code failed;
  for (std::filesystem::directory_iterator entry(folderOfHands(), failed), end;
       !failed && entry != end; entry.increment(failed)) {
    if (utf8Of(entry->path()).ends_with(ending)) files.push_back(entry->path());
  }
  return files;
}

void removeKept(const Path& file) {
  std::error_code ignored;
  std::filesystem::remove(file, ignored);
}

void removeHandsBeside(const Path& place) {
  for (const Script* script : Script::all())
    removeKept(Path(place).replace_extension(handEndingOf(*script)));
}

/// Empty if the place cannot be told.
Path noteAt(const Path& place) {
  try {
    return readFile(place);
  } catch (const Error&) {
    return {};
  }
}

bool isThere(const Path& note) {
  std::error_code unknown;
  return std::filesystem::exists(note, unknown);
}

}  // namespace

void rememberNote(const std::string& note, const Path& file) {
  std::error_code unknown;
  const Path whole = std::filesystem::absolute(file, unknown);
  const Path place = pathFor(note, kPlaceEnding);
  if (noteAt(place) == whole) return;
  try {
    makePrivateFolder(folderOfHands());
    for (const Path& other : keptFiles(kPlaceEnding)) {
      if (noteAt(other) == whole) writeFileAtomically(other, "");
    }
    writeFileAtomically(place, utf8Of(whole));
  } catch (const Error&) {
    // The note then counts as deleted, which errs on the safe side.
  }
}

void followNote(const Path& from, const Path& to) try {
  for (const Path& place : keptFiles(kPlaceEnding)) {
    if (noteAt(place) == from) writeFileAtomically(place, utf8Of(to));
  }
} catch (const Error&) {
  return;  // It then counts as deleted.
}

bool isNoteThere(const std::string& note) { return isThere(noteAt(pathFor(note, kPlaceEnding))); }

SharedHand loadHandOfNote(const std::string& note, const WordEngine& engine) {
  return loadHand(pathFor(note, handEndingOf(engine.script())), engine);
}

void keepHandOfNote(const std::string& note, const LearntHand& hand, const WordEngine& engine) {
  if (!isNoteThere(note)) return;
  keepHand(pathFor(note, handEndingOf(engine.script())), hand, engine);
  std::vector<std::pair<std::filesystem::file_time_type, Path>> byAge;
  std::error_code unknown;
  for (const Path& file : keptFiles(kHandEnding))
    byAge.emplace_back(std::filesystem::last_write_time(file, unknown), file);
  std::ranges::sort(byAge, std::greater());
  for (std::size_t i = kMostHandsKept; i < byAge.size(); ++i) removeKept(byAge[i].second);
}

void forgetHandOfNote(const std::string& note) {
  removeHandsBeside(pathFor(note, kPlaceEnding));
  removeKept(pathFor(note, kPlaceEnding));
}

bool forgetHandsOfDeletedNotes() {
  bool any = false;
  for (const Path& place : keptFiles(kPlaceEnding)) {
    if (isThere(noteAt(place))) continue;
    removeHandsBeside(place);
    removeKept(place);
    any = true;
  }
  return any;
}

void forgetHandsOfAllNotes(const Script& script) {
  std::ranges::for_each(keptFiles(handEndingOf(script)), removeKept);
}

}  // namespace olai
