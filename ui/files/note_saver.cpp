#include "ui/files/note_saver.h"

#include <QElapsedTimer>
#include <utility>

#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/library/note_folder.h"
#include "ui/page/canvas.h"
#include "ui/window/await_reading.h"

namespace olai::ui {
namespace {

/// A named note is saved once it has been left alone this long, or so many times as long as its
/// last save took.
constexpr int kSavingPauseMs = 2500;
constexpr int kPausesInASave = 20;

}  // namespace

NoteSaver::NoteSaver(Session& session, Settings& settings, NoteNames& names, Canvas& canvas)
    : QObject(canvas.window()),
      session_(session),
      settings_(settings),
      names_(names),
      canvas_(canvas) {
  pause_.setSingleShot(true);
  pause_.setInterval(kSavingPauseMs);
  connect(&pause_, &QTimer::timeout, this, &NoteSaver::saveAfterPause);
  const auto putOff = [this] {
    if (maySaveItself()) pause_.start();
  };
  connect(&session, &Session::edited, this, putOff);
  connect(&session, &Session::adopted, this, [this] {
    ownName_.clear();
    newNotesFolder_.clear();
  });
  connect(&session, &Session::adopted, this, putOff);
  connect(&session.store(), &DocumentStore::fileStateChanged, this, putOff);
  connect(this, &NoteSaver::saved, this, putOff);
}

bool NoteSaver::maySaveItself() const {
  const Notebook& notebook = session_.notebook();
  if (session_.isClosed()) return false;
  if (!session_.path().empty()) return settings_.savesItself && notebook.isModified();
  // Someone who only looks at another program's ink wants no copy of it.
  return settings_.keepsNewNotes && !notebook.isBlank() &&
         (notebook.canUndo() || notebook.page().photo());
}

bool NoteSaver::namesItself() const {
  return session_.path().empty() ||
         (session_.path() == ownName_ && session_.store().fileState() == FileWatch::State::Same);
}

QString NoteSaver::folderOfNewNote() const {
  if (!session_.path().empty()) return toQt(session_.path().parent_path());
  return newNotesFolder_.isEmpty() ? NoteFolder(settings_).root() : newNotesFolder_;
}

void NoteSaver::dropOldFile(const FileWatch& old) {
  if (old.path().empty() || old.path() == session_.path()) return;
  if (old.check() == FileWatch::State::Same) QFile::remove(toQt(old.path()));
  names_.follow(toQt(old.path()), toQt(session_.path()));
}

void NoteSaver::moveTo(const QString& path) {
  awaitStore();
  NoteFolder::makeFolder(QFileInfo(path).path());
  const FileWatch old = session_.store().file();
  if (!saveTo(path, Saving::UnlessChanged, Wait::Yes)) return;
  ownName_.clear();
  dropOldFile(old);
}

void NoteSaver::saveAfterPause() {
  if (!maySaveItself()) return;
  if (canvas_.isPenDown() || !session_.reading().isDone() || session_.store().isBusy() ||
      isOccupied(canvas_))
    return pause_.start();
  saveItself();
}

void NoteSaver::saveItself() {
  QElapsedTimer taken;
  taken.start();
  const FileWatch old = session_.store().file();
  Path path = old.path();
  if (namesItself() && !session_.notebook().isBlank()) {
    // If that fails, so does the save, which says why.
    QDir().mkpath(folderOfNewNote());
    path = toPath(
        NoteFolder::freePath(folderOfNewNote(), names_.nameFromText(), kNoteEnding, toQt(path)));
  }
  // What another program has changed or deleted waits for the user's word.
  session_.store().save(
      path, Saving::IfUntouched, [this, taken, old, path](const SaveResult& result) {
        if (result.isSaved && path != old.path()) {
          ownName_ = path;
          dropOldFile(old);
          names_.remember(toQt(path));
        }
        pause_.setInterval(
            std::max(kSavingPauseMs, kPausesInASave * static_cast<int>(taken.elapsed())));
        const bool failed = !result.problem.isEmpty();
        if (!std::exchange(hasFailed_, failed) && failed) emit advice(result.problem);
        if (result.isSaved) emit saved();
      });
}

void NoteSaver::awaitStore() {
  awaitUntil(canvas_.window(), tr("Saving the note…"),
             [this] { return !session_.store().isBusy(); });
}

void NoteSaver::awaitFile() {
  session_.store().lookAtFile();
  awaitStore();
}

void NoteSaver::save() {
  if (session_.path().empty() && maySaveItself()) saveQuietly();
  saveUnder(session_.path().empty(), Wait::No);
}

void NoteSaver::saveQuietly() {
  session_.finishTyping();
  awaitStore();
  // Its name comes from its text.
  if (maySaveItself() && namesItself()) awaitReading(session_, canvas_.window());
  awaitStore();
  if (maySaveItself()) saveItself();
  awaitStore();
}

bool NoteSaver::saveUnder(bool asksName, Wait wait) {
  if (!asksName) return saveTo(toQt(session_.path()), Saving::UnlessChanged, wait);
  const QString path = askSavePath(canvas_.window(), tr("Save as…"), names_.suggestedNotePath(),
                                   {"InkML (*.inkml)"});
  return !path.isEmpty() && names_.mayWriteOver(path, false) &&
         saveTo(path, Saving::UnlessChanged, wait);
}

bool NoteSaver::saveTo(const QString& path, Saving how, Wait wait) {
  session_.finishTyping();
  const auto result = std::make_shared<SaveResult>();
  session_.store().save(toPath(path), how, [this, path, wait, result](const SaveResult& given) {
    *result = given;
    if (wait == Wait::No) report(path, given, wait);
  });
  if (wait == Wait::No) return false;
  awaitStore();
  return report(path, *result, wait);
}

bool NoteSaver::report(const QString& path, const SaveResult& result, Wait wait) {
  if (!result.problem.isEmpty()) {
    showProblem(canvas_.window(), result.problem, tr("Save as…"), [this] { saveAs(); });
    return false;
  }
  if (!result.isSaved) return askAboutConflict(wait);
  session_.learning().keepGuesses();
  session_.learning().offerIfGrown();
  names_.remember(path);
  emit saved();
  emit notice(tr("Saved %1").arg(QFileInfo(path).fileName()));
  return true;
}

bool NoteSaver::askAboutConflict(Wait wait) {
  const QString file = toQt(session_.path());
  const int answer = ask(canvas_.window(),
                         tr("%1 has been changed by another window or program. Reloading it drops "
                            "what is unsaved here, and replacing it drops those changes.")
                             .arg(file),
                         {tr("Save a copy"), tr("Reload"), tr("Replace"), tr("Cancel")});
  if (answer == 0) return saveUnder(true, wait);
  if (answer == 2) return saveTo(file, Saving::Regardless, wait);
  if (answer == 1) emit reloadWanted();
  return answer == 1 && !session_.notebook().isModified();
}

bool NoteSaver::mayLeaveNote() {
  awaitFile();
  saveQuietly();
  names_.rememberPlace();
  const Notebook& notebook = session_.notebook();
  if (!session_.path().empty() && namesItself() && notebook.isBlank() && !notebook.isModified()) {
    QFile::remove(toQt(ownName_));
    names_.follow(toQt(ownName_), {});
  }
  if (!notebook.isModified() || (notebook.isBlank() && session_.path().empty())) return true;
  const int answer = ask(canvas_.window(), tr("Save the changes to %1?").arg(names_.title()),
                         {tr("Save"), tr("Discard"), tr("Cancel")});
  return answer == 1 || (answer == 0 && saveUnder(session_.path().empty(), Wait::Yes));
}

}  // namespace olai::ui
