#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace olai {

using Path = std::filesystem::path;

/// The only way from a path to text, since a path's own characters are wide on Windows. Bytes that
/// are no UTF-8 pass through as they are.
std::string utf8Of(const Path& path);

/// Owns a POSIX file descriptor.
class FileDescriptor {
 public:
  explicit FileDescriptor(int descriptor = -1) : descriptor_(descriptor) {}
  FileDescriptor(FileDescriptor&& other) noexcept;
  FileDescriptor& operator=(FileDescriptor&& other) noexcept;
  ~FileDescriptor();

  int get() const { return descriptor_; }
  explicit operator bool() const { return descriptor_ >= 0; }
  /// Whoever takes it closes it.
  int release();
  /// False, with errno set, unless every byte was written.
  bool writeAll(std::string_view bytes) const;

 private:
  int descriptor_;
};

/// What errno says now.
std::string systemCause();

/// Empty, with errno set, if it cannot be opened. No program that Olai starts inherits it.
FileDescriptor openToRead(const Path& path);
std::string readFile(const Path& path);
/// Passes the file on a block at a time.
void readBlocks(const Path& path, const std::function<void(std::string_view)>& take);

/// Replaces the file in one step. On any failure it throws and the old file stays whole. A file
/// with other hard links, or an owner that a new file cannot have, is overwritten from a whole
/// copy.
void writeFileAtomically(const Path& path, std::string_view bytes);
/// The same for bytes that lie in several places.
void writePiecesAtomically(const Path& path, const std::vector<std::string_view>& pieces);

/// Makes the folder if need be, and closes it to other users. Throws Error.
void makePrivateFolder(const Path& folder);

/// With the dot, in lower case.
std::string extensionOf(const Path& path);

}  // namespace olai
