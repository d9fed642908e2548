#pragma once

#include <QFileSystemWatcher>
#include <QTimer>
#include <deque>

#include "ui/session/journal_keeper.h"
#include "ui/session/presence.h"

namespace olai::ui {

/// What a save does if the note's own file is no longer as Olai left it.
enum class Saving { IfUntouched, UnlessChanged, Regardless };

struct SaveResult {
  bool isSaved = false;
  /// Empty if it was saved, or if only the state of the file stood in the way.
  QString problem{};
};

/// Keeps one open note safe: its file, which others may change, and its journal. Each is written
/// from snapshots on a thread of its own, so a slow disk holds up neither the pen nor the other.
class DocumentStore : public QObject {
  Q_OBJECT

 public:
  /// The notebook must outlive it. Without `journals`, nothing but a save is ever written.
  DocumentStore(Notebook& notebook, bool journals);
  /// Finishes the save in hand, and leaves the journal behind if there is unsaved work.
  ~DocumentStore() override;

  /// Its path is empty for a draft.
  const FileWatch& file() const { return file_; }
  /// As last noticed.
  FileWatch::State fileState() const { return fileState_; }
  /// The note has become another. A file that another window has open is not taken, and the note is
  /// then a draft.
  void startOver(FileWatch file);
  /// The user is done with the note: its journal goes, and another window may open its file.
  void close();

  /// Returns at once, and calls `done` later unless the note has become another.
  void save(const Path& path, Saving how, std::function<void(const SaveResult&)> done);
  /// Finds the file's state anew, in the background.
  void lookAtFile();
  /// Whether either of those has yet to finish.
  bool isBusy() const { return isRunning_ || !queue_.empty(); }

  /// Brings the journal up to date. What `isByUser` is worth a moment's wait.
  void record(bool isByUser);
  const JournalKeeper& journal() const { return journal_; }

 signals:
  void fileStateChanged();
  /// Someone tried to open the file in another window.
  void wanted();
  void failed(const QString& message);

 private:
  /// A task has three parts: one here when its turn comes, one on the thread, and one here again.
  using Ending = std::function<void()>;
  using Work = std::function<Ending()>;
  using Task = std::function<Work()>;

  void enqueue(Task task);
  void runNext();
  Work startSaving(const Path& path, Saving how,
                   const std::function<void(const SaveResult&)>& done);
  void noteFileState(FileWatch::State state, std::string stamp);
  void keep(std::unique_ptr<Presence> presence);
  void unwatch();

  Notebook& notebook_;
  bool journals_;
  bool hasJournal_ = false;
  bool isClosed_ = false;
  FileWatch file_;
  FileWatch::State fileState_ = FileWatch::State::Same;
  /// Of the file when that was noticed.
  std::string stamp_;
  std::unique_ptr<Presence> presence_;
  /// Of the file that the note is being saved as.
  std::unique_ptr<Presence> claim_;
  QFileSystemWatcher watcher_;
  QTimer settling_;
  std::deque<Task> queue_;
  bool isRunning_ = false;
  /// Counts the notes that it has kept, so that a task for an earlier one ends in nothing.
  std::uint64_t notes_ = 0;
  JournalKeeper journal_;
  QThreadPool fileThread_;
};

}  // namespace olai::ui
