#include "core/base/locked_file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace olai {
namespace {

bool hasName(const FileDescriptor& file) {
  struct stat status {};
  return ::fstat(file.get(), &status) != 0 || status.st_nlink > 0;
}

}  // namespace

FileDescriptor createLocked(const Path& path, std::string_view bytes) {
  const Path draft = Path(path).replace_extension(".new");
  FileDescriptor file(
      ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_APPEND | O_CLOEXEC, 0600));
  if (file && ::flock(file.get(), LOCK_EX) == 0 && file.writeAll(bytes) &&
      ::rename(draft.c_str(), path.c_str()) == 0)
    return file;
  const int cause = errno;
  ::unlink(draft.c_str());
  errno = cause;
  return FileDescriptor();
}

bool appendWhole(const FileDescriptor& file, std::string_view bytes) {
  const off_t size = ::lseek(file.get(), 0, SEEK_END);
  if (file.writeAll(bytes)) return true;
  const int cause = errno;
  if (::ftruncate(file.get(), size) == 0) errno = cause;
  return false;
}

bool renameLocked(const Path& from, const Path& to) {
  return ::rename(from.c_str(), to.c_str()) == 0;
}

void removeLocked(const Path& path) { ::unlink(path.c_str()); }

void flushToDisk(int descriptor) { ::fdatasync(descriptor); }

FileDescriptor lockIfAbandoned(const Path& path) {
  FileDescriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  return file && ::flock(file.get(), LOCK_EX | LOCK_NB) == 0 && hasName(file) ? std::move(file)
                                                                              : FileDescriptor();
}

std::optional<FileDescriptor> claimLock(const Path& path) {
  while (true) {
    FileDescriptor file(::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    if (!file) return file;
    if (::flock(file.get(), LOCK_EX | LOCK_NB) != 0)
      return errno == EWOULDBLOCK ? std::nullopt : std::optional(FileDescriptor());
    // The last holder removes the file, so a lock counts only if its file is still there.
    if (hasName(file)) return file;
  }
}

}  // namespace olai
