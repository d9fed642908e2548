#include "core/base/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <utility>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

namespace olai {

std::string utf8Of(const Path& path) { return path.native(); }

FileDescriptor::FileDescriptor(FileDescriptor&& other) noexcept
    : descriptor_(std::exchange(other.descriptor_, -1)) {}

FileDescriptor& FileDescriptor::operator=(FileDescriptor&& other) noexcept {
  std::swap(descriptor_, other.descriptor_);
  return *this;
}

FileDescriptor::~FileDescriptor() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

int FileDescriptor::release() { return std::exchange(descriptor_, -1); }

bool FileDescriptor::writeAll(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

std::string systemCause() { return std::generic_category().message(errno); }

FileDescriptor openToRead(const Path& path) {
  return FileDescriptor(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
}

void readBlocks(const Path& path, const std::function<void(std::string_view)>& take) {
  const FileDescriptor file = openToRead(path);
  if (!file) throw Error(path, "cannot be opened: " + systemCause());
  const auto checkSize = [&](std::size_t size) {
    if (size > limits::kFileBytes) {
      throw Error(path,
                  fmt::format("is larger than the limit of {} MiB", limits::kFileBytes >> 20));
    }
  };
  if (struct stat status{}; ::fstat(file.get(), &status) == 0) checkSize(status.st_size);
  std::array<char, 1 << 16> block{};
  std::size_t size = 0;
  while (const ssize_t count = ::read(file.get(), block.data(), block.size())) {
    if (count < 0 && errno != EINTR) throw Error(path, "cannot be read: " + systemCause());
    if (count < 0) continue;
    checkSize(size += count);
    take({block.data(), static_cast<std::size_t>(count)});
  }
}

std::string readFile(const Path& path) {
  std::string bytes;
  std::error_code unknown;
  if (const std::uintmax_t size = std::filesystem::file_size(path, unknown);
      size <= limits::kFileBytes)
    bytes.reserve(size);
  readBlocks(path, [&](std::string_view block) { bytes += block; });
  return bytes;
}

std::string extensionOf(const Path& path) { return asciiLower(utf8Of(path.extension())); }

}  // namespace olai
