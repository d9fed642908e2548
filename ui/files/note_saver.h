#pragma once

#include "ui/files/note_names.h"

namespace olai::ui {

/// Saves the open note when the user asks, when it has been left alone, and before it is left.
/// A new note goes into the library, and its name follows its first line until the user gives one.
/// Whatever fails is reported, and leaves the note as it was.
class NoteSaver : public QObject {
  Q_OBJECT

 public:
  NoteSaver(Session& session, Settings& settings, NoteNames& names, Canvas& canvas);

  /// These return at once, and the user may write on.
  void save();
  void saveAs() { saveUnder(true, Wait::No); }
  /// Saves it under the user's own name for it, and removes the file that it had.
  void moveTo(const QString& path);
  /// Where the open note goes if it is new.
  QString folderOfNewNote() const;
  void setFolderOfNewNote(const QString& folder) { newNotesFolder_ = folder; }
  /// Asks what to do about a file that has changed under the note.
  void resolveConflict() { askAboutConflict(Wait::No); }

  /// Saves a named note if nothing stands in the way, asks nothing, and waits for it.
  void saveQuietly();
  /// Saves a named note, and offers to save any other. False if the user would rather stay.
  bool mayLeaveNote();
  /// Returns once the file's state is known, and no save is under way.
  void awaitFile();

 signals:
  void notice(const QString& message);
  /// Too important to fade.
  void advice(const QString& message);
  void saved();
  /// The user prefers what the file now holds.
  void reloadWanted();

 private:
  enum class Wait { No, Yes };

  /// With Wait::Yes these say whether the note is safe to leave.
  bool saveUnder(bool asksName, Wait wait);
  bool saveTo(const QString& path, Saving how, Wait wait);
  bool report(const QString& path, const SaveResult& result, Wait wait);
  bool askAboutConflict(Wait wait);
  bool maySaveItself() const;
  void saveItself();
  bool namesItself() const;
  /// Unless something else has changed the old file meanwhile.
  void dropOldFile(const FileWatch& old);
  void saveAfterPause();
  void awaitStore();

  Session& session_;
  Settings& settings_;
  NoteNames& names_;
  Canvas& canvas_;
  QTimer pause_;
  bool hasFailed_ = false;
  QString newNotesFolder_;
  /// The file that the open note has given itself, if any.
  Path ownName_;
};

}  // namespace olai::ui
