#pragma once

#include <QDateTime>
#include <QDir>

#include "ui/session/settings.h"

namespace olai::ui {

/// The library on disk: notes in folders, and a hidden bin that keeps the folder of each. Nothing
/// here ever replaces a file, and what fails throws Error.
class NoteFolder {
 public:
  struct Note {
    QString path;
    QDateTime changed;

    bool operator==(const Note&) const = default;
  };
  struct Contents {
    std::vector<Note> notes;
    /// Whole paths, in order, without the library's own.
    QStringList folders;
  };

  explicit NoteFolder(const Settings& settings);

  QString root() const { return root_.path(); }
  QString bin() const { return root_.filePath(".bin"); }
  bool holds(const QString& path) const { return isWithin(path, root()); }
  static bool isWithin(const QString& path, const QString& folder) {
    return path == folder || path.startsWith(folder + '/');
  }
  /// At any depth, without hidden folders.
  static Contents contentsOf(const QString& folder);

  /// Any text as a name that every file system takes; empty if nothing of it is left.
  static QString safeName(const QString& text);
  /// A path in the folder that nothing has, unless that is `own`.
  static QString freePath(const QString& folder, const QString& name, const QString& ending,
                          const QString& own = {});
  /// Where a note or a folder goes, to the bin or back from it.
  QString pathInBin(const QString& path) const;
  QString pathOutOfBin(const QString& path) const;

  static void makeFolder(const QString& path);
  static void move(const QString& from, const QString& to);
  static void duplicate(const QString& note);
  static void erase(const QString& path);

 private:
  QDir root_;
};

constexpr const char* kNoteEnding = ".inkml";

}  // namespace olai::ui
