#include "core/base/file_watch.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <fstream>

#include "core/base/error.h"

namespace olai {
namespace {

template <typename Kind>
std::uint64_t digestOfFile(const Path& path) {
  Kind digest;
  // A note may be past the limit on files that are read whole.
  std::ifstream file(path, std::ios::binary);
  for (std::string block(std::size_t{1} << 18, '\0'); file;) {
    file.read(block.data(), std::ssize(block));
    digest.add({block.data(), static_cast<std::size_t>(file.gcount())});
  }
  if (!file.eof()) throw Error(path, "cannot be read");
  return digest.value();
}

}  // namespace

FileWatch::State FileWatch::check() const {
  if (path_.empty()) return State::Same;
  if (std::error_code unknown; !std::filesystem::is_regular_file(path_, unknown))
    return State::Gone;
  try {
    return digestOfFile<Digest>(path_) == digest_ || digestOfFile<OldDigest>(path_) == digest_
               ? State::Same
               : State::Changed;
  } catch (const Error&) {
    return State::Changed;
  }
}

bool FileWatch::watches(const Path& other) const {
  std::error_code unknown;
  return !path_.empty() && (path_ == other || std::filesystem::equivalent(path_, other, unknown));
}

std::string fileStampOf(const Path& file) {
  struct stat status {};
  if (::stat(file.c_str(), &status) != 0) return "gone";
  return fmt::format("{} {} {}.{}", status.st_ino, status.st_size, status.st_ctim.tv_sec,
                     status.st_ctim.tv_nsec);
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
