#include "ui/session/document_store.h"

#include <utility>

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/formats/document_file.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

Path recoveryFolder() { return userFolder(UserFiles::State) / "recovery"; }

DocumentStore::DocumentStore(Notebook& notebook, bool journals)
    : notebook_(notebook), journals_(journals) {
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
  if (journal_ && !notebook_.isModified()) journal_->discard();
}

void DocumentStore::keep(std::unique_ptr<Presence> presence) {
  presence_ = std::move(presence);
  if (presence_) connect(presence_.get(), &Presence::called, this, &DocumentStore::wanted);
}

void DocumentStore::startOver(FileWatch file) {
  presence_.reset();
  if (!file.path().empty()) keep(Presence::claim(Presence::nameOf(file.path())));
  if (!file.path().empty() && !presence_) notebook_.markModified();
  file_ = presence_ ? std::move(file) : FileWatch();
  fileState_ = FileWatch::State::Same;
  stamp_.clear();
  // The old journal goes only once the new one is whole. It is begun now, so that the first stroke
  // on a long page does not wait for it.
  std::optional<Journal> old = std::exchange(journal_, std::nullopt);
  if (!notebook_.isBlank()) record({});
  if (old) old->discard();
  lookAtFile();
  emit fileStateChanged();
}

void DocumentStore::lookAtFile() {
  if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.empty())
    watcher_.removePaths(watched);
  for (const Path& path : {file_.path(), file_.path().parent_path()}) {
    if (std::error_code unknown; std::filesystem::exists(path, unknown))
      watcher_.addPath(toQt(path));
  }
  // Anything in its folder sets this off, and a long note takes a while to compare.
  const std::string stamp = fileStampOf(file_.path()) + std::to_string(file_.digest().value_or(0));
  const bool isTouched = std::exchange(stamp_, stamp) != stamp;
  const FileWatch::State before = std::exchange(fileState_, isTouched ? file_.check() : fileState_);
  if (fileState_ != FileWatch::State::Same && (fileState_ != before || !notebook_.isModified())) {
    // This window now has the only copy of the note.
    notebook_.markModified();
    record({});
  }
  if (fileState_ != before) emit fileStateChanged();
}

bool DocumentStore::save(const Path& path, bool replace) {
  const bool own =
      !file_.path().empty() && Presence::nameOf(path) == Presence::nameOf(file_.path());
  std::unique_ptr<Presence> presence = own ? nullptr : Presence::claim(Presence::nameOf(path));
  if (!own && !presence)
    throw Error(path, tr("it is open in another window of Olai").toStdString());
  {
    const FileDescriptor lock = lockFolderOf(path);
    if (!replace && file_.watches(path) && file_.check() == FileWatch::State::Changed) return false;
    file_ = saveDocument(notebook_, path);
  }
  if (!own) keep(std::move(presence));
  notebook_.markSaved();
  try {
    if (journal_) journal_->recordSaved(file_);
  } catch (const Error&) {
    // Everything is in the file now, and the next change starts a new journal.
    discardChanges();
  }
  lookAtFile();
  return true;
}

void DocumentStore::discardChanges() {
  if (journal_) journal_->discard();
  journal_.reset();
}

void DocumentStore::record(const Change& change) {
  if (!journals_) return;
  try {
    if (isJournalled()) {
      journal_->record(notebook_, change);
      if (!notebook_.isModified()) journal_->recordSaved(file_);
    } else {
      // A journal that has missed a change is kept only until a whole one takes its place.
      Journal fresh(recoveryFolder(), notebook_, file_);
      discardChanges();
      journal_ = std::move(fresh);
    }
    journalIsBehind_ = journalWarned_ = false;
  } catch (const Error& error) {
    journalIsBehind_ = true;
    if (!std::exchange(journalWarned_, true))
      emit failed(tr("Your writing cannot be kept safe against a crash. Save it soon.") + "\n\n" +
                  error.what());
  }
}

}  // namespace olai::ui
