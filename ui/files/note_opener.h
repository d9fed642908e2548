#pragma once

#include "ui/files/note_saver.h"

class QImage;

namespace olai::ui {

class PhotoImport;

/// Puts other notes, ink and pictures in the window, all loaded on other threads. Whatever fails is
/// reported, and leaves the open note as it was.
class NoteOpener : public QObject {
  Q_OBJECT

 public:
  NoteOpener(Session& session, Settings& settings, NoteNames& names, NoteSaver& saver,
             Canvas& canvas);

  void openBlank();
  /// Leaves a blank one that nobody has asked to see. False if the user would rather stay.
  bool closeNote();
  /// Pictures make one new note. Of other files, the first is opened.
  void open(const QStringList& paths) { openFiles(paths, false); }
  /// The same, but pictures become pages of the open note.
  void add(const QStringList& paths) { openFiles(paths, !isNoteHidden()); }
  void addPicture(const QImage& picture);
  void openExample();
  void openExamplePhoto();

  /// Pictures are then never added to it.
  std::function<bool()> isNoteHidden = [] { return false; };

 signals:
  /// There is something new for the user to see.
  void opened();
  void notice(const QString& message);
  /// Too important to fade.
  void advice(const QString& message);

 private:
  void attempt(const std::function<void()>& action);
  void openFiles(const QStringList& paths, bool addsPictures);
  /// Both throw Error.
  void openInkFile(const Path& file);
  void load(const Path& file, bool asks);
  void take(const PhotoImport& import, bool adds, const std::vector<Path>& passed = {});
  /// A sentence that names them. If they are many, it shows them itself and gives none.
  QString namePassed(const std::vector<Path>& passed);

  Session& session_;
  Settings& settings_;
  NoteNames& names_;
  NoteSaver& saver_;
  Canvas& canvas_;
};

}  // namespace olai::ui
