#pragma once

#include <QMenu>

#include "core/output/overwriting.h"
#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

class Canvas;
class PhotoImport;
struct Handover;
struct Headway;

/// Opening, saving, exporting and recovering. Whatever fails is reported, and leaves the open
/// document as it was.
class FileMenu : public QMenu {
  Q_OBJECT

 public:
  FileMenu(Session& session, Settings& settings, Canvas& canvas, QWidget* window);

  /// Pictures make one new note. Of other files, the first is opened.
  void open(const QStringList& paths);
  /// The same, but pictures become pages of the open note.
  void add(const QStringList& paths);
  void addPicture(const QImage& picture);
  void openExample();
  /// Exports all pages, to a file that the user names.
  void exportAs(const QStringList& filters);
  void copyNoteText();
  /// Saves a named note if nothing stands in the way, and asks nothing.
  void saveByItself();
  /// Notes where the user is, for the next time that the note is opened.
  void rememberPlace();
  /// Asks what to do about a file that has changed under the page. False if the page is still
  /// unsaved.
  bool resolveConflict();
  /// Saves a named note, and offers to save any other. False if the user would rather stay.
  bool mayLeaveDocument();
  /// Asks about each page that a crash left behind, and returns those that the user wants back.
  std::vector<Recovery> offerRecoveries();
  /// The document's name for the title bar.
  QString documentName() const;

 signals:
  void notice(const QString& message);
  /// Too important to fade.
  void advice(const QString& message);
  void saved();
  void shelfWanted();

 private:
  bool attempt(const std::function<void()>& action);
  void openFiles(const QStringList& paths, bool addsPictures);
  /// Both throw Error.
  void openInkFile(const Path& file);
  void load(const Path& file, bool asks);
  void take(const PhotoImport& import, bool adds);
  void exportOrPrint(bool forPrinting);
  QString askExportPath(const QStringList& filters) const;
  Loss lossAt(const QString& path) const;
  void exportTo(const QString& path, std::size_t first, std::size_t end, bool typesets);
  /// Reads those pages, and lets `work` use them in the background.
  bool handOver(std::size_t first, std::size_t end, bool typesets,
                const std::function<void(const Handover&, Headway&)>& work);
  bool save(bool askName);
  bool saveTo(const QString& path, bool replace);
  /// False if that would destroy the imported file, or ink or a picture that the user would rather
  /// keep.
  bool mayWriteOver(const QString& path, bool exporting);
  QString suggestedDocumentPath() const;
  void remember(const QString& path);
  void fillRecent(QMenu* menu);
  QString suggestedPath() const;

  Session& session_;
  Settings& settings_;
  Canvas& canvas_;
  /// The files that the note's pages were imported from. The first names a draft.
  QStringList sources_;
  QTimer savingPause_;
  bool savingHasFailed_ = false;
};

}  // namespace olai::ui
