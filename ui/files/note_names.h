#pragma once

#include <QCoreApplication>

#include "core/output/overwriting.h"
#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

class Canvas;

/// What the open note is called, which files it came from, and which names it may be written under.
class NoteNames {
  Q_DECLARE_TR_FUNCTIONS(NoteNames)

 public:
  NoteNames(Session& session, Settings& settings, Canvas& canvas)
      : session_(session), settings_(settings), canvas_(canvas) {}

  /// For the title bar.
  QString title() const;
  /// Its first heading or line, as a file's name.
  QString nameFromText() const;
  /// Without an ending.
  QString suggestedPath() const;
  /// One that no file has.
  QString suggestedNotePath() const;
  Loss lossAt(const QString& path) const;
  /// False if that would destroy an imported file, or ink or a picture that the user would rather
  /// keep.
  bool mayWriteOver(const QString& path, bool exporting) const;

  /// Makes it the most recent file.
  void remember(const QString& path);
  /// A note has moved, or with an empty `to` has gone.
  void follow(const QString& from, const QString& to);
  /// Notes where the user is, for the next time that the note is opened.
  void rememberPlace();

  /// The files that the note's pages were imported from. The first names a draft.
  QStringList sources;

 private:
  Session& session_;
  Settings& settings_;
  Canvas& canvas_;
};

}  // namespace olai::ui
