#include "core/import/folders.h"

#include <algorithm>
#include <set>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/read_ink.h"
#include "core/pdf/own_pdf.h"
#include "core/picture/picture_file.h"

namespace olai {
namespace {

std::string sortingKeyOf(const Path& path) {
  constexpr std::size_t kDigits = 20;
  const std::string name = asciiLower(utf8Of(path));
  std::string key;
  for (std::size_t at = 0; at < name.size();) {
    const std::size_t digits = std::min(name.find_first_not_of("0123456789", at), name.size()) - at;
    if (digits > 0 && digits < kDigits) key.append(kDigits - digits, '0');
    key.append(name, at, std::max<std::size_t>(digits, 1));
    at += std::max<std::size_t>(digits, 1);
  }
  return key + '\0' + utf8Of(path);
}

using Reason = PassedOver::Reason;

bool mayHoldWriting(const Path& path) try {
  return hasPictureExtension(path) || isInkFileName(path) || isPictureFile(path);
} catch (const Error&) {
  return false;
}

void listFolder(const Path& folder, std::vector<Path>& files, std::vector<PassedOver>& passed) {
  std::error_code failure;
  for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
       entry.increment(failure)) {
    const Path& path = entry->path();
    std::error_code unknown;
    if (utf8Of(path.filename()).starts_with('.')) continue;
    if (entry->is_directory(unknown) && entry->is_symlink(unknown)) {
      passed.push_back({path, Reason::LinkToFolder});
    } else if (entry->is_directory(unknown)) {
      listFolder(path, files, passed);
    } else if (entry->is_regular_file(unknown) && mayHoldWriting(path)) {
      files.push_back(path);
    } else {
      passed.push_back({path, entry->exists(unknown) ? Reason::NoWriting : Reason::Unreadable});
    }
  }
  if (failure) passed.push_back({folder, Reason::Unreadable});
}

void addFolder(const Path& folder, std::vector<Path>& files, std::vector<PassedOver>* allPassed) {
  std::vector<Path> own;
  std::vector<PassedOver> passed;
  listFolder(folder, own, passed);
  std::set<Path> inkNames;
  for (const Path& path : own) {
    if (!hasPictureExtension(path) && !isPictureFile(path))
      inkNames.insert(Path(path).replace_extension());
  }
  std::erase_if(own, [&](const Path& path) {
    const bool hasInk = inkNames.contains(Path(path).replace_extension());
    if (!hasPictureExtension(path) || !(hasInk || isOlaisPdf(path))) return false;
    passed.push_back({path, hasInk ? Reason::InkBeside : Reason::OwnPdf});
    return true;
  });
  std::ranges::sort(passed, isBeforeByName, &PassedOver::file);
  if (allPassed != nullptr) allPassed->insert(allPassed->end(), passed.begin(), passed.end());
  if (own.empty()) throw Error(folder, "this folder holds no ink files or pictures");
  std::ranges::sort(own, isBeforeByName);
  files.insert(files.end(), own.begin(), own.end());
}

}  // namespace

std::string PassedOver::sentence() const {
  constexpr std::array kReasons{"it is neither ink nor a picture that Olai reads",
                                "ink of the same name lies beside it", "Olai made this PDF",
                                "it is a link to a folder", "it cannot be opened"};
  return utf8Of(file) + ": passed over, since " + kReasons[static_cast<std::size_t>(reason)];
}

bool isBeforeByName(const Path& first, const Path& second) {
  return sortingKeyOf(first) < sortingKeyOf(second);
}

std::vector<Path> writingFilesIn(const std::vector<Path>& paths, std::vector<PassedOver>* passed) {
  std::vector<Path> files;
  for (const Path& path : paths) {
    if (std::error_code unknown; std::filesystem::is_directory(path, unknown)) {
      addFolder(path, files, passed);
    } else {
      files.push_back(path);
    }
  }
  return files;
}

}  // namespace olai
