#include "core/reading/open_file.h"

#include <set>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/erasures.h"
#include "core/formats/read_ink.h"
#include "core/formats/transcribe.h"
#include "core/picture/picture_file.h"

namespace olai {
namespace {

/// The font of the hidden text in every PDF that Olai writes.
constexpr std::string_view kBlankFontName = "/OlaiBlank";

std::string sortingKeyOf(const Path& path) {
  constexpr std::size_t kDigits = 20;
  const std::string name = asciiLower(path.string());
  std::string key;
  for (std::size_t at = 0; at < name.size();) {
    const std::size_t digits = std::min(name.find_first_not_of("0123456789", at), name.size()) - at;
    if (digits > 0 && digits < kDigits) key.append(kDigits - digits, '0');
    key.append(name, at, std::max<std::size_t>(digits, 1));
    at += std::max<std::size_t>(digits, 1);
  }
  return key + '\0' + path.string();
}

void addFolder(const Path& folder, std::vector<Path>& files) {
  std::vector<Path> own;
  std::set<Path> inkNames;
  std::error_code unreadable;
  for (std::filesystem::recursive_directory_iterator
           entry(folder, std::filesystem::directory_options::skip_permission_denied, unreadable),
       end;
       entry != end; entry.increment(unreadable)) {
    const Path& path = entry->path();
    if (path.filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file(unreadable) &&
               (hasPictureExtension(path) || isInkFileName(path))) {
      own.push_back(path);
      if (!hasPictureExtension(path)) inkNames.insert(Path(path).replace_extension());
    }
  }
  std::erase_if(own, [&](const Path& path) {
    return hasPictureExtension(path) &&
           (inkNames.contains(Path(path).replace_extension()) || isOlaisPdf(path));
  });
  if (own.empty()) throw Error(folder, "this folder holds no ink files or pictures");
  std::ranges::sort(own, isBeforeByName);
  files.insert(files.end(), own.begin(), own.end());
}

}  // namespace

OpenedInk openInk(const Path& path, const Script& script, double height, Recognizers& recognizers) {
  Notebook::Sheets sheets;
  if (const auto digest = forEachUntouchedSheet(
          path, [&](SharedSheet sheet) { sheets.push_back(std::move(sheet)); }))
    return {std::move(sheets), {}, true, {path, digest}, true};
  const std::string bytes = readFile(path);
  InkFile ink = parseInk(bytes, path);
  OpenedInk opened{{}, ink.warnings, isOlaiDocument(ink)};
  // Highlights are no text, but a page keeps them.
  for (const std::string& note : unreadInk(ink)) {
    if (note.find("highlighter") == note.npos) opened.losses.push_back(path.string() + ": " + note);
  }
  if (opened.isDocument) {
    opened.sheets = sheetsOf(ink, path);
    if (opened.losses.empty()) opened.file = {path, bytes};
    return opened;
  }
  turnUprightIfNeeded(ink, [&]() -> const Recognizer& { return recognizers.of(script); });
  opened.sheets = importedSheets(ink, script, height);
  return opened;
}

SharedSheet sheetOf(const PhotoPage& page) {
  NotePage blank(*page.script);
  blank.setPhoto(std::make_shared<const Photo>(page.photo));
  const std::string id = Sheet::newId();
  return std::make_shared<Sheet>(storedPageOf(blank, strokesOf(page), id), id);
}

bool isOlaisPdf(const Path& path) {
  try {
    return extensionOf(path) == ".pdf" && readFile(path).find(kBlankFontName) != std::string::npos;
  } catch (const Error&) {
    return false;
  }
}

bool isOthersPicture(const Path& path) { return isPictureFile(path) && !isOlaisPdf(path); }

bool isBeforeByName(const Path& first, const Path& second) {
  return sortingKeyOf(first) < sortingKeyOf(second);
}

std::vector<Path> writingFilesIn(const std::vector<Path>& paths) {
  std::vector<Path> files;
  for (const Path& path : paths) {
    if (std::error_code unknown; std::filesystem::is_directory(path, unknown)) {
      addFolder(path, files);
    } else {
      files.push_back(path);
    }
  }
  return files;
}

}  // namespace olai
