#include "core/base/saving.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <mutex>
#include <random>
#include <set>

#include "core/base/error.h"
#include "core/base/locked_file.h"
#include "core/base/text.h"

namespace olai {
namespace {

Error saveFailure(const Path& path, const std::string& hint = {}) {
  return {path, "cannot be saved: " + hint + systemCause()};
}

/// The descriptor that a name such as /dev/stdout ends in, if it is one of this process's.
std::optional<int> descriptorNamed(const Path& resolved) {
  if (resolved.parent_path() != fmt::format("/proc/{}/fd", ::getpid())) return std::nullopt;
  const std::optional<std::size_t> number = parseIndex(utf8Of(resolved.filename()));
  return number ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

/// Saving through a link must change the file that it points to, even one that is not there yet.
Path followLinks(const Path& path) {
  constexpr int kMostLinks = 40;
  std::error_code failed;
  Path target = std::filesystem::absolute(path, failed);
  for (int links = 0; links < kMostLinks; ++links) {
    const Path folder = std::filesystem::canonical(target.parent_path(), failed);
    if (failed) return target;
    target = folder / target.filename();
    if (descriptorNamed(target)) return target;
    const Path next = std::filesystem::read_symlink(target, failed);
    if (failed) return target;
    target = folder / next;
  }
  errno = ELOOP;
  throw saveFailure(path);
}

constexpr std::string_view kDraftPrefix = ".olai-";
constexpr const char* kDraftExtension = ".tmp";

/// Removes the drafts of saves that were cut short, the first time that a folder is written to.
void sweepDrafts(const Path& folder) {
  static std::mutex mutex;
  static std::set<Path> swept;
  if (const std::lock_guard lock(mutex); !swept.insert(folder).second) return;
  std::error_code unknown;
  for (std::filesystem::directory_iterator entry(folder, unknown), end; entry != end;
       entry.increment(unknown)) {
    const Path& path = entry->path();
    if (utf8Of(path.filename()).starts_with(kDraftPrefix) && path.extension() == kDraftExtension &&
        entry->is_regular_file(unknown)) {
      if (const FileDescriptor lock = lockIfAbandoned(path)) ::unlink(path.c_str());
    }
  }
}

/// A new file beside the target. Where the disk allows, it has no name until it is whole, so that
/// nothing is left of it however the process ends. Its lock keeps sweepDrafts() away.
class TemporaryCopy {
 public:
  explicit TemporaryCopy(const Path& folder)
      : path_(folder /
              fmt::format("{}{:x}{}", kDraftPrefix, std::random_device()(), kDraftExtension)) {
    sweepDrafts(folder);
    if (::access("/proc/self/fd", X_OK) == 0)
      file_ = FileDescriptor(::open(folder.c_str(), O_RDWR | O_TMPFILE | O_CLOEXEC, 0666));
    if (!file_) {
      file_ = FileDescriptor(::open(path_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
      isNamed_ = static_cast<bool>(file_);
    }
    if (file_) ::flock(file_.get(), LOCK_EX);
  }
  ~TemporaryCopy() {
    if (isNamed_) ::unlink(path_.c_str());
  }
  TemporaryCopy(const TemporaryCopy&) = delete;
  TemporaryCopy& operator=(const TemporaryCopy&) = delete;

  const FileDescriptor& file() const { return file_; }
  Path pathEndingIn(const char* extension) const {
    return Path(path_).replace_extension(extension);
  }

  /// False, with errno set, if it cannot take that name.
  bool moveTo(const Path& target) {
    isNamed_ = isNamed_ || ::linkat(AT_FDCWD, fmt::format("/proc/self/fd/{}", file_.get()).c_str(),
                                    AT_FDCWD, path_.c_str(), AT_SYMLINK_FOLLOW) == 0;
    if (!isNamed_ || ::rename(path_.c_str(), target.c_str()) != 0) return false;
    isNamed_ = false;
    return true;
  }

 private:
  Path path_;
  FileDescriptor file_;
  bool isNamed_ = false;
};

bool copyAll(const FileDescriptor& from, const FileDescriptor& to, off_t size) {
  std::array<char, 1 << 16> block{};
  for (off_t done = 0; done < size;) {
    const ssize_t count = ::pread(from.get(), block.data(), block.size(), done);
    if (count <= 0 || !to.writeAll({block.data(), static_cast<std::size_t>(count)})) return false;
    done += count;
  }
  return true;
}

/// For a file that a new one cannot stand in for. The room is claimed first, and the draft holds
/// the same bytes until this is done, so a failure halfway loses nothing.
void overwrite(const Path& path, const Path& target, TemporaryCopy& draft) {
  const FileDescriptor file(::open(target.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file) throw saveFailure(path);
  const off_t size = ::lseek(draft.file().get(), 0, SEEK_END);
  if (size > 0 && ::fallocate(file.get(), FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno != EOPNOTSUPP)
    throw saveFailure(path);
  // Under this name no later save sweeps it away.
  const Path whole = draft.pathEndingIn(".whole");
  if (!draft.moveTo(whole)) throw saveFailure(path);
  if (!copyAll(draft.file(), file, size) || ::ftruncate(file.get(), size) != 0 ||
      ::fsync(file.get()) != 0)
    throw saveFailure(path, "the new content is whole in " + utf8Of(whole) + ": ");
  ::unlink(whole.c_str());
}

/// Precondition: the draft has just been made, so that errno says why it has no file.
void requireRights(const Path& path, const Path& target, const TemporaryCopy& draft) {
  if (!draft.file()) {
    throw saveFailure(path, errno == ENOENT   ? "its folder is not there: "
                            : errno == EACCES ? "its folder is read-only: "
                                              : "");
  }
  // Root may write anything, but was not meant to.
  if (struct stat old{};
      ::stat(target.c_str(), &old) == 0 && (old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) {
    errno = EACCES;
    throw saveFailure(path, "the file is read-only: ");
  }
  if (::access(target.c_str(), W_OK) != 0 && errno != ENOENT)
    throw saveFailure(path, errno == EACCES ? "the file is read-only: " : "");
}

}  // namespace

void requireWritable(const Path& path) {
  const Path target = followLinks(path);
  struct stat old {};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  if (exists && S_ISDIR(old.st_mode)) {
    errno = EISDIR;
    throw saveFailure(path);
  }
  if (!descriptorNamed(target) && (!exists || S_ISREG(old.st_mode)))
    requireRights(path, target, TemporaryCopy(target.parent_path()));
}

void writeFileAtomically(const Path& path, std::string_view bytes) {
  writePiecesAtomically(path, {bytes});
}

void writePiecesAtomically(const Path& path, const std::vector<std::string_view>& pieces) {
  writeStreamAtomically(path, [&](const ByteSink& sink) { std::ranges::for_each(pieces, sink); });
}

void writeStreamAtomically(const Path& path, const std::function<void(const ByteSink&)>& give) {
  const auto fill = [&](const FileDescriptor& file) {
    give([&](std::string_view bytes) {
      if (!file.writeAll(bytes)) throw saveFailure(path);
    });
  };
  const Path target = followLinks(path);
  struct stat old {};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  const std::optional<int> inherited = descriptorNamed(target);
  if (inherited || (exists && !S_ISREG(old.st_mode))) {
    // A device, a pipe or a stream that the shell opened cannot be replaced, only written to.
    const FileDescriptor stream(inherited ? ::dup(*inherited)
                                          : ::open(target.c_str(), O_WRONLY | O_CLOEXEC));
    if (!stream) throw saveFailure(path);
    return fill(stream);
  }
  TemporaryCopy draft(target.parent_path());
  requireRights(path, target, draft);
  const bool sameOwner = !exists || ::fchown(draft.file().get(), old.st_uid, old.st_gid) == 0;
  if (exists) ::fchmod(draft.file().get(), old.st_mode & 07777);
  fill(draft.file());
  if (::fsync(draft.file().get()) != 0) throw saveFailure(path);
  if (exists && (old.st_nlink > 1 || !sameOwner)) return overwrite(path, target, draft);
  if (!draft.moveTo(target)) throw saveFailure(path);
  const FileDescriptor folder(::open(target.parent_path().c_str(), O_RDONLY | O_CLOEXEC));
  if (folder) ::fsync(folder.get());
}

void makePrivateFolder(const Path& folder) {
  std::error_code unknown;
  if (!folder.empty() && folder.has_relative_path() &&
      !std::filesystem::exists(folder.parent_path(), unknown))
    makePrivateFolder(folder.parent_path());
  if (::mkdir(folder.c_str(), S_IRWXU) != 0 && errno != EEXIST)
    throw Error(folder, "the folder cannot be made: " + systemCause());
  // Earlier releases left it open to others.
  std::filesystem::permissions(
      folder, std::filesystem::perms::group_all | std::filesystem::perms::others_all,
      std::filesystem::perm_options::remove, unknown);
}

}  // namespace olai
