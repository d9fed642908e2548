#pragma once

#include <QThreadPool>
#include <atomic>
#include <future>

#include "core/formats/journal.h"

namespace olai::ui {

Path recoveryFolder();

/// Writes a note's journal on a thread of its own, in the order in which it is asked.
class JournalKeeper {
 public:
  /// `failed` is called on that thread, once for each spell of failures.
  explicit JournalKeeper(std::function<void(const std::string& cause)> failed);

  /// With `waits` it gives the thread a moment, so that a stroke is safe before it shows as read.
  void record(NoteSnapshot note, FileWatch file, bool waits);
  /// The next record is of another note. The old journal goes once the new one is whole.
  void startOver();
  void discard();

  bool isBusy() const;
  void finish() { thread_.waitForDone(); }
  /// Whether the last record reached the journal.
  bool isWhole() const { return isWhole_; }

 private:
  void run(std::function<void()> task);

  std::function<void(const std::string&)> failed_;
  std::future<void> last_;
  std::atomic<bool> isWhole_ = false;
  // Only the thread touches these.
  std::optional<Journal> journal_;
  bool isOfAnotherNote_ = false;
  bool hasWarned_ = false;
  /// Last, so that it finishes while the rest is still there.
  QThreadPool thread_;
};

}  // namespace olai::ui
