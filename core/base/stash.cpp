#include "core/base/stash.h"

#include <fcntl.h>
#include <unistd.h>

#include <atomic>

#include "core/base/error.h"
#include "core/base/system.h"

namespace olai {
namespace {

constexpr std::size_t kStashedInMemory = std::size_t{4} << 20;
/// In bytes. A disk takes room back only in whole blocks.
constexpr off_t kDiskBlock = 4096;

std::atomic<std::size_t> bytesInMemory = 0;
std::atomic<off_t> stashFileEnd = 0;

/// Not in /tmp, which is often memory itself. Negative if there can be none. It is never closed.
int stashFile() {
  static const int kFile = [] {
    const Path folder = userFolder(UserFiles::Cache);
    try {
      makePrivateFolder(folder);
    } catch (const Error&) {
      return -1;
    }
    return ::open(folder.c_str(), O_TMPFILE | O_RDWR | O_EXCL | O_CLOEXEC, 0600);
  }();
  return kFile;
}

}  // namespace

class Stash::Place {
 public:
  explicit Place(std::string bytes) : size_(std::ssize(bytes)) {
    if (bytesInMemory + bytes.size() > kStashedInMemory && stashFile() >= 0) {
      start_ = stashFileEnd.fetch_add(room());
      if (::pwrite(stashFile(), bytes.data(), bytes.size(), start_) == size_) return;
      // The disk is full.
      giveBack();
      start_ = -1;
    }
    bytes_ = std::move(bytes);
    bytes_.shrink_to_fit();
    bytesInMemory += bytes_.size();
  }
  ~Place() {
    if (start_ >= 0) giveBack();
    bytesInMemory -= bytes_.size();
  }
  Place(const Place&) = delete;
  Place& operator=(const Place&) = delete;

  std::string bytes() const {
    if (start_ < 0) return bytes_;
    std::string bytes(static_cast<std::size_t>(size_), '\0');
    if (::pread(stashFile(), bytes.data(), bytes.size(), start_) != size_)
      throw Error(userFolder(UserFiles::Cache),
                  "a page that was put aside here cannot be read back: " + systemCause());
    return bytes;
  }

 private:
  off_t room() const { return (size_ / kDiskBlock + 1) * kDiskBlock; }
  void giveBack() const {
    ::fallocate(stashFile(), FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE, start_, room());
  }

  std::string bytes_;
  off_t size_;
  /// Negative while they are in memory.
  off_t start_ = -1;
};

Stash::Stash(std::string bytes) : place_(std::make_shared<const Place>(std::move(bytes))) {}

std::string Stash::bytes() const { return place_->bytes(); }

}  // namespace olai
