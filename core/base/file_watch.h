#pragma once

#include <cstdint>
#include <optional>

#include "core/base/digest.h"
#include "core/base/files.h"

namespace olai {

/// Remembers what a file held, to tell whether anything else has changed it since. It compares
/// content, because sync programs keep or touch times as they please.
class FileWatch {
 public:
  enum class State { Same, Changed, Gone };

  /// Watches nothing, which is always the same.
  FileWatch() = default;
  FileWatch(Path path, std::string_view content)
      : FileWatch(std::move(path), Digest(content).value()) {}
  /// An old journal's OldDigest serves too. Without any, whatever is there counts as changed.
  FileWatch(Path path, std::optional<std::uint64_t> digest)
      : path_(std::move(path)), digest_(digest) {}

  const Path& path() const { return path_; }
  std::optional<std::uint64_t> digest() const { return digest_; }
  State check() const;
  /// Whether `other` names the watched file, by any link.
  bool watches(const Path& other) const;

 private:
  Path path_;
  std::optional<std::uint64_t> digest_;
};

/// Differs once the file has been written, even by a program that puts its time back.
std::string fileStampOf(const Path& file);

/// Holds the lock of a file's folder, so that no other Olai saves between a check and a save. The
/// file itself is replaced by every save, and so cannot carry one.
FileDescriptor lockFolderOf(const Path& file);

}  // namespace olai
