#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <random>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"

namespace olai {
namespace {

Error saveFailure(const Path& path, const std::string& hint = {}) {
  return {path, "cannot be saved: " + hint + systemCause()};
}

/// The descriptor that a name such as /dev/stdout ends in, if it is one of this process's.
std::optional<int> descriptorNamed(const Path& resolved) {
  if (resolved.parent_path() != fmt::format("/proc/{}/fd", ::getpid())) return std::nullopt;
  const std::optional<std::size_t> number = parseIndex(resolved.filename().string());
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

/// A new file beside the target, removed again unless it is kept.
class Draft {
 public:
  explicit Draft(const Path& folder)
      : path_(folder / fmt::format(".olai-{:x}.tmp", std::random_device()())),
        file_(::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)) {}
  ~Draft() {
    if (file_ && !kept_) ::unlink(path_.c_str());
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  const Path& path() const { return path_; }
  const FileDescriptor& file() const { return file_; }
  void keep() { kept_ = true; }

 private:
  Path path_;
  FileDescriptor file_;
  bool kept_ = false;
};

using Pieces = std::vector<std::string_view>;

bool writeEach(const FileDescriptor& file, const Pieces& pieces) {
  return std::ranges::all_of(pieces, [&](std::string_view piece) { return file.writeAll(piece); });
}

/// For a file that a new one cannot stand in for. The room is claimed first, and the draft holds
/// the same bytes until this is done, so a failure halfway loses nothing.
void overwrite(const Path& path, const Path& target, const Pieces& pieces, Draft& draft) {
  const FileDescriptor file(::open(target.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file) throw saveFailure(path);
  off_t size = 0;
  for (const std::string_view piece : pieces) size += std::ssize(piece);
  if (size > 0 && ::fallocate(file.get(), FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno != EOPNOTSUPP)
    throw saveFailure(path);
  if (writeEach(file, pieces) && ::ftruncate(file.get(), size) == 0 && ::fsync(file.get()) == 0)
    return;
  draft.keep();
  throw saveFailure(path, "the new content is whole in " + draft.path().string() + ": ");
}

}  // namespace

void writeFileAtomically(const Path& path, std::string_view bytes) {
  writePiecesAtomically(path, {bytes});
}

void writePiecesAtomically(const Path& path, const Pieces& pieces) {
  const Path target = followLinks(path);
  struct stat old {};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  const std::optional<int> inherited = descriptorNamed(target);
  if (inherited || (exists && !S_ISREG(old.st_mode))) {
    // A device, a pipe or a stream that the shell opened cannot be replaced, only written to.
    const FileDescriptor stream(inherited ? ::dup(*inherited)
                                          : ::open(target.c_str(), O_WRONLY | O_CLOEXEC));
    if (!stream || !writeEach(stream, pieces)) throw saveFailure(path);
    return;
  }
  if (exists && ::access(target.c_str(), W_OK) != 0)
    throw saveFailure(path, errno == EACCES ? "the file is read-only: " : "");

  Draft draft(target.parent_path());
  if (!draft.file()) {
    throw saveFailure(path, errno == ENOENT   ? "its folder is not there: "
                            : errno == EACCES ? "its folder is read-only: "
                                              : "");
  }
  const bool sameOwner = !exists || ::fchown(draft.file().get(), old.st_uid, old.st_gid) == 0;
  if (exists) ::fchmod(draft.file().get(), old.st_mode & 07777);
  if (!writeEach(draft.file(), pieces) || ::fsync(draft.file().get()) != 0) throw saveFailure(path);
  if (exists && (old.st_nlink > 1 || !sameOwner)) return overwrite(path, target, pieces, draft);
  if (::rename(draft.path().c_str(), target.c_str()) != 0) throw saveFailure(path);
  draft.keep();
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
