#pragma once

#include <QMenu>

#include "ui/files/note_opener.h"
#include "ui/library/note_folder.h"

namespace olai::ui {

/// What the user can do to the library's notes and folders. It takes care of a note that is open,
/// here or in another window, and reports what fails.
class NoteKeeper : public QObject {
  Q_OBJECT

 public:
  NoteKeeper(Session& session, Settings& settings, NoteNames& names, NoteSaver& saver,
             NoteOpener& opener, QWidget* window);

  void addCommandsForNote(QMenu& menu, const QString& path);
  /// For the library itself, one of its folders, or its bin.
  void addCommandsForFolder(QMenu& menu, const QString& folder);
  void renameOpenNote();
  /// Inside that one.
  void makeFolder(const QString& folder);

 signals:
  void changed();
  /// A folder is new, or has another name.
  void folderMade(const QString& path);
  void notice(const QString& message);

 private:
  void attempt(const std::function<void()>& action);
  void add(QMenu& menu, const char* name, const QString& text, const std::function<void()>& action);
  /// Empty if the user gives none.
  QString askFreePath(const QString& title, const QString& folder, const QString& own,
                      const QString& ending) const;
  void rename(const QString& note);
  void move(const QString& from, const QString& to);
  void moveToBin(const QString& path);
  void erase(const QString& path, const QString& question);

  Session& session_;
  Settings& settings_;
  NoteNames& names_;
  NoteSaver& saver_;
  NoteOpener& opener_;
  QWidget* window_;
};

}  // namespace olai::ui
