#include "core/base/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <random>
#include <utility>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

namespace olai {

FileDescriptor::FileDescriptor(FileDescriptor&& other) noexcept
    : descriptor_(std::exchange(other.descriptor_, -1)) {}

FileDescriptor& FileDescriptor::operator=(FileDescriptor&& other) noexcept {
  std::swap(descriptor_, other.descriptor_);
  return *this;
}

FileDescriptor::~FileDescriptor() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

bool FileDescriptor::writeAll(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

std::string systemCause() { return std::generic_category().message(errno); }

std::string readFile(const Path& path) {
  const FileDescriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file) throw Error(path, "cannot be opened: " + systemCause());
  const auto checkSize = [&](std::size_t size) {
    if (size > limits::kFileBytes) {
      throw Error(path,
                  fmt::format("is larger than the limit of {} MiB", limits::kFileBytes >> 20));
    }
  };
  std::string bytes;
  if (struct stat status{}; ::fstat(file.get(), &status) == 0) {
    checkSize(status.st_size);
    bytes.reserve(status.st_size);
  }
  std::array<char, 1 << 16> block{};
  while (const ssize_t count = ::read(file.get(), block.data(), block.size())) {
    if (count < 0 && errno != EINTR) throw Error(path, "cannot be read: " + systemCause());
    if (count > 0) bytes.append(block.data(), count);
    checkSize(bytes.size());
  }
  return bytes;
}

void writeFileAtomically(const Path& path, std::string_view bytes) {
  const auto failure = [&] { return Error(path, "cannot be saved: " + systemCause()); };
  // Saving through a link must change the file that it points to, not replace the link.
  std::error_code unresolved;
  Path target = std::filesystem::weakly_canonical(std::filesystem::absolute(path), unresolved);
  if (unresolved) target = path;

  struct stat old {};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    // A device or a pipe cannot be replaced, only written to.
    const FileDescriptor device(::open(target.c_str(), O_WRONLY | O_CLOEXEC));
    if (!device || !device.writeAll(bytes)) throw failure();
    return;
  }
  if (exists && ::access(target.c_str(), W_OK) != 0) throw failure();

  const Path draft = target.parent_path() / fmt::format(".olai-{:x}.tmp", std::random_device()());
  const FileDescriptor file(::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  if (!file) throw failure();
  if (exists) ::fchmod(file.get(), old.st_mode & 07777);
  if (!file.writeAll(bytes) || ::fsync(file.get()) != 0 ||
      ::rename(draft.c_str(), target.c_str()) != 0) {
    const int cause = errno;
    ::unlink(draft.c_str());
    errno = cause;
    throw failure();
  }
  const FileDescriptor folder(::open(target.parent_path().c_str(), O_RDONLY | O_CLOEXEC));
  if (folder) ::fsync(folder.get());
}

std::string extensionOf(const Path& path) { return asciiLower(path.extension().string()); }

}  // namespace olai
