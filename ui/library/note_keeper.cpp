#include "ui/library/note_keeper.h"

#include "core/base/error.h"
#include "ui/common/actions.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

NoteKeeper::NoteKeeper(Session& session, Settings& settings, NoteNames& names, NoteSaver& saver,
                       NoteOpener& opener, QWidget* window)
    : QObject(window),
      session_(session),
      settings_(settings),
      names_(names),
      saver_(saver),
      opener_(opener),
      window_(window) {}

void NoteKeeper::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    showProblem(window_, error.what());
  }
  emit changed();
}

void NoteKeeper::add(QMenu& menu, const char* name, const QString& text,
                     const std::function<void()>& action) {
  addCommand(&menu, name, text, {}, [this, action] { attempt(action); });
}

void NoteKeeper::addCommandsForNote(QMenu& menu, const QString& path) {
  const NoteFolder library(settings_);
  const QFileInfo file(path);
  if (NoteFolder::isWithin(path, library.bin())) {
    add(menu, "putBack", tr("Put it back"), [=, this] { move(path, library.pathOutOfBin(path)); });
    return add(menu, "eraseNote", tr("Delete it for good…"), [=, this] {
      erase(path, tr("Delete %1 for good? This cannot be undone.").arg(file.completeBaseName()));
    });
  }
  if (!library.holds(path))
    add(menu, "forgetNote", tr("Take it off this list"), [this, path] {
      settings_.recentFiles.removeAll(path);
      settings_.save();
    });
  // Another program's file is not Olai's to move.
  if (!path.endsWith(kNoteEnding)) return;
  add(menu, "renameNote", tr("Rename…"), [this, path] { rename(path); });
  QMenu* places = menu.addMenu(tr("Move to"));
  for (const QString& folder :
       QStringList(library.root()) + NoteFolder::contentsOf(library.root()).folders) {
    if (folder == file.path()) continue;
    add(*places, "moveNote",
        folder == library.root() ? tr("The library, in no folder")
                                 : literal(QDir(library.root()).relativeFilePath(folder)),
        [=, this] {
          move(path, NoteFolder::freePath(folder, file.completeBaseName(), kNoteEnding));
        });
  }
  add(*places, "moveToNewFolder", tr("A new folder…"), [=, this] {
    const QString folder = askFreePath(tr("New folder"), library.root(), {}, {});
    if (!folder.isEmpty()) move(path, folder + '/' + file.fileName());
  });
  add(menu, "duplicateNote", tr("Duplicate"), [path] { NoteFolder::duplicate(path); });
  add(menu, "binNote", tr("Move to the bin"), [this, path] { moveToBin(path); });
}

void NoteKeeper::addCommandsForFolder(QMenu& menu, const QString& folder) {
  const NoteFolder library(settings_);
  if (folder == library.bin())
    return add(menu, "emptyBin", tr("Empty the bin…"), [this, folder] {
      erase(folder, tr("Delete everything in the bin for good? This cannot be undone."));
    });
  addCommand(&menu, "newFolder", tr("New folder…"), {}, [this, folder] { makeFolder(folder); });
  if (folder == library.root())
    return add(menu, "chooseLibrary", tr("Use another folder as the library…"), [this, folder] {
      const QString other = askFolder(window_, tr("The folder of your notes"), folder);
      if (!other.isEmpty()) settings_.libraryFolder = other;
      settings_.save();
    });
  add(menu, "renameFolder", tr("Rename this folder…"), [this, folder] {
    const QString to = askFreePath(tr("Rename this folder…"), QFileInfo(folder).path(), folder, {});
    if (to.isEmpty() || to == folder) return;
    move(folder, to);
    emit folderMade(to);
  });
  add(menu, "binFolder", tr("Move this folder to the bin"), [this, folder] { moveToBin(folder); });
}

QString NoteKeeper::askFreePath(const QString& title, const QString& folder, const QString& own,
                                const QString& ending) const {
  const QString now = QFileInfo(own).fileName();
  const QString name =
      NoteFolder::safeName(askName(window_, title, now.left(now.size() - ending.size())));
  return name.isEmpty() ? name : NoteFolder::freePath(folder, name, ending, own);
}

void NoteKeeper::makeFolder(const QString& folder) {
  attempt([&] {
    const QString path = askFreePath(tr("New folder"), folder, {}, {});
    if (path.isEmpty()) return;
    NoteFolder::makeFolder(path);
    emit folderMade(path);
  });
}

void NoteKeeper::rename(const QString& note) {
  const QString to =
      askFreePath(tr("The name of the note"), QFileInfo(note).path(), note, kNoteEnding);
  if (!to.isEmpty()) move(note, to);
}

void NoteKeeper::renameOpenNote() {
  attempt([this] {
    saver_.saveQuietly();
    if (!session_.path().empty()) return rename(toQt(session_.path()));
    const QString to =
        askFreePath(tr("The name of the note"), saver_.folderOfNewNote(), {}, kNoteEnding);
    if (!to.isEmpty()) saver_.moveTo(to);
  });
}

void NoteKeeper::move(const QString& from, const QString& to) {
  const QString open = toQt(session_.path());
  if (from == open && !NoteFolder::isWithin(to, NoteFolder(settings_).bin()))
    return saver_.moveTo(to);
  if (from == to) return;
  // An empty note goes when it is closed.
  if (NoteFolder::isWithin(open, from) && (!opener_.closeNote() || !QFileInfo::exists(from)))
    return;
  std::vector<NoteFolder::Note> notes = NoteFolder::contentsOf(from).notes;
  if (QFileInfo(from).isFile()) notes.push_back({from, {}});
  for (const NoteFolder::Note& note : notes) {
    if (!Presence::claim(Presence::nameOf(toPath(note.path))))
      throw Error(toPath(note.path), tr("it is open in another window of Olai").toStdString());
  }
  NoteFolder::move(from, to);
  const bool isBinned = NoteFolder::isWithin(to, NoteFolder(settings_).bin());
  for (const NoteFolder::Note& note : notes)
    names_.follow(note.path, isBinned ? QString() : to + note.path.mid(from.size()));
}

void NoteKeeper::moveToBin(const QString& path) {
  move(path, NoteFolder(settings_).pathInBin(path));
  if (QFileInfo::exists(path)) return;
  session_.learning().forgetDeletedNotes();
  emit notice(tr("%1 is in the bin, from where you can put it back.")
                  .arg(QFileInfo(path).completeBaseName()));
}

void NoteKeeper::erase(const QString& path, const QString& question) {
  if (ask(window_, question, {tr("Delete"), tr("Cancel")}) == 0) NoteFolder::erase(path);
}

}  // namespace olai::ui
