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
