#include "ui/session/document_store.h"

#include <utility>

#include "core/base/error.h"
#include "core/formats/document_file.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

DocumentStore::DocumentStore(Notebook& notebook, bool journals)
    : notebook_(notebook), journals_(journals), journal_([this](const std::string& cause) {
        QMetaObject::invokeMethod(
            this,
            [this, cause] {
              emit failed(tr("Your writing cannot be kept safe against a crash. Save it soon.") +
                          "\n\n" + toQt(cause));
            },
            Qt::QueuedConnection);
      }) {
  // Other programs save in several steps.
  constexpr int kSettlingMs = 250;
  settling_.setSingleShot(true);
  settling_.setInterval(kSettlingMs);
  connect(&settling_, &QTimer::timeout, this, &DocumentStore::lookAtFile);
  for (const auto signal :
       {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged})
    connect(&watcher_, signal, &settling_, qOverload<>(&QTimer::start));
}

DocumentStore::~DocumentStore() {
  if (hasJournal_ && !notebook_.isModified()) journal_.discard();
}

void DocumentStore::keep(std::unique_ptr<Presence> presence) {
  presence_ = std::move(presence);
  if (presence_) connect(presence_.get(), &Presence::called, this, &DocumentStore::wanted);
}

void DocumentStore::startOver(FileWatch file) {
  ++notes_;
  queue_.clear();
  claim_.reset();
  presence_.reset();
  if (!file.path().empty()) keep(Presence::claim(Presence::nameOf(file.path())));
  if (!file.path().empty() && !presence_) notebook_.markModified();
  file_ = presence_ ? std::move(file) : FileWatch();
  fileState_ = FileWatch::State::Same;
  stamp_.clear();
  isClosed_ = false;
  if (std::exchange(hasJournal_, false))
    notebook_.isBlank() ? journal_.discard() : journal_.startOver();
  // It is begun now, so that the first stroke on a long page does not wait for it.
  record(false);
  lookAtFile();
  emit fileStateChanged();
}

void DocumentStore::close() {
  ++notes_;
  queue_.clear();
  isClosed_ = true;
  unwatch();
  fileThread_.waitForDone();
  presence_.reset();
  if (std::exchange(hasJournal_, false)) journal_.discard();
  journal_.finish();
}

void DocumentStore::record(bool isByUser) {
  if (!journals_ || isClosed_ || (!hasJournal_ && notebook_.isBlank())) return;
  hasJournal_ = true;
  journal_.record(notebook_.snapshot(), file_, isByUser);
}

void DocumentStore::enqueue(Task task) {
  queue_.push_back(std::move(task));
  runNext();
}

void DocumentStore::runNext() {
  if (isRunning_ || queue_.empty()) return;
  isRunning_ = true;
  Work work = queue_.front()();
  queue_.pop_front();
  fileThread_.start([this, work = std::move(work), note = notes_] {
    QMetaObject::invokeMethod(
        this,
        [this, ending = work(), note] {
          isRunning_ = false;
          if (note == notes_) ending();
          runNext();
        },
        Qt::QueuedConnection);
  });
}

void DocumentStore::unwatch() {
  if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.empty())
    watcher_.removePaths(watched);
}

void DocumentStore::lookAtFile() {
  unwatch();
  if (file_.path().empty() || isClosed_) return runNext();
  for (const Path& path : {file_.path(), file_.path().parent_path()}) {
    if (std::error_code unknown; std::filesystem::exists(path, unknown))
      watcher_.addPath(toQt(path));
  }
  enqueue([this]() -> Work {
    return [this, file = file_, known = stamp_, state = fileState_]() -> Ending {
      // Anything in its folder sets this off, and a long note takes a while to compare.
      const std::string stamp = fileStampOf(file.path());
      return
          [this, stamp, now = stamp == known ? state : file.check()] { noteFileState(now, stamp); };
    };
  });
}

void DocumentStore::noteFileState(FileWatch::State state, std::string stamp) {
  stamp_ = std::move(stamp);
  const bool isNews = std::exchange(fileState_, state) != state;
  if (state != FileWatch::State::Same && (isNews || !notebook_.isModified())) {
    // This window now has the only copy of the note.
    notebook_.markModified();
    record(false);
  }
  if (isNews) emit fileStateChanged();
}

void DocumentStore::save(const Path& path, Saving how,
                         std::function<void(const SaveResult&)> done) {
  enqueue([this, path, how, done = std::move(done)] { return startSaving(path, how, done); });
}

DocumentStore::Work DocumentStore::startSaving(const Path& path, Saving how,
                                               const std::function<void(const SaveResult&)>& done) {
  const bool own =
      !file_.path().empty() && Presence::nameOf(path) == Presence::nameOf(file_.path());
  claim_ = own ? nullptr : Presence::claim(Presence::nameOf(path));
  const auto end = [this, done](const SaveResult& result) {
    claim_.reset();
    lookAtFile();
    done(result);
  };
  return [this, path, how, end, isFree = own || claim_ != nullptr, file = file_,
          note = notebook_.snapshot()]() -> Ending {
    try {
      if (!isFree) throw Error(path, tr("it is open in another window of Olai").toStdString());
      const FileDescriptor lock = lockFolderOf(path);
      const FileWatch::State state =
          how != Saving::Regardless && file.watches(path) ? file.check() : FileWatch::State::Same;
      if (state == FileWatch::State::Changed ||
          (state == FileWatch::State::Gone && how == Saving::IfUntouched))
        return [end] { end({}); };
      const FileWatch saved = saveDocument(note, path);
      return [this, end, saved, note, stamp = fileStampOf(path)] {
        file_ = saved;
        if (claim_) keep(std::move(claim_));
        notebook_.markSaved(note);
        noteFileState(FileWatch::State::Same, stamp);
        record(false);
        end({true});
      };
    } catch (const std::exception& error) {
      return [end, problem = QString(error.what())] { end({false, problem}); };
    }
  };
}

}  // namespace olai::ui
