#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

#include "core/reading/note_index.h"

namespace olai {

/// Does long work, such as tracing, reading other pages and indexing, on a thread that gives way to
/// the pen's. It has no Qt in it, so that ThreadSanitizer can see all of its locking.
class Errands {
 public:
  /// What an errand works with. It is let go after a while with nothing to do.
  class Bench {
   public:
    explicit Bench(const Errands& errands) : errands_(errands) {}

    Recognizers recognizers;
    NoteIndex& index() { return index_ ? *index_ : index_.emplace(usualIndexPath(), recognizers); }
    /// An errand that nobody waits for should end soon if this holds.
    bool isWanted() const { return errands_.waitedFor_ > 0 || isClosing(); }
    bool isClosing() const { return errands_.stopping_; }

   private:
    const Errands& errands_;
    std::optional<NoteIndex> index_;
  };
  /// It must not throw.
  using Errand = std::function<void(Bench&)>;

  Errands() = default;
  Errands(const Errands&) = delete;
  /// Lets the errand in hand finish, and drops the rest.
  ~Errands();

  /// One that the user waits for goes before the others.
  void add(Errand errand, bool waitedFor);
  /// Tells the errand in hand to end soon, and starts no other ever again.
  void stop();

 private:
  void run();

  std::mutex mutex_;
  std::condition_variable wake_;
  std::deque<Errand> queue_;
  /// So many at the front of the queue.
  std::atomic<std::ptrdiff_t> waitedFor_ = 0;
  std::atomic<bool> stopping_ = false;
  std::thread thread_;
};

}  // namespace olai
