#include "core/base/file_watch.h"

#include <fcntl.h>
#include <sys/file.h>
#include <zlib.h>

#include "core/base/error.h"

namespace olai {

std::uint64_t FileWatch::digestOf(std::string_view content) {
  const auto* bytes = reinterpret_cast<const Bytef*>(content.data());
  return std::uint64_t{crc32_z(0, bytes, content.size())} << 32 |
         adler32_z(1, bytes, content.size());
}

FileWatch::State FileWatch::check() const {
  if (path_.empty()) return State::Same;
  if (std::error_code unknown; !std::filesystem::is_regular_file(path_, unknown))
    return State::Gone;
  try {
    return digestOf(readFile(path_)) == digest_ ? State::Same : State::Changed;
  } catch (const Error&) {
    return State::Changed;
  }
}

bool FileWatch::watches(const Path& other) const {
  std::error_code unknown;
  return !path_.empty() && (path_ == other || std::filesystem::equivalent(path_, other, unknown));
}

FileDescriptor lockFolderOf(const Path& file) {
  std::error_code unknown;
  const Path path =
      std::filesystem::weakly_canonical(std::filesystem::absolute(file, unknown), unknown)
          .parent_path();
  FileDescriptor folder(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (folder) ::flock(folder.get(), LOCK_EX);
  return folder;
}

}  // namespace olai
