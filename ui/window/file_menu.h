#pragma once

#include <QMenu>

#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

/// Opening, saving, exporting and recovering. Whatever fails is reported, and leaves the open
/// document as it was.
class FileMenu : public QMenu {
  Q_OBJECT

 public:
  FileMenu(Session& session, Settings& settings, QWidget* window);

  void open(const QString& path);
  void openExample();
  /// Asks what to do about a file that has changed under the page. False if the page is still
  /// unsaved.
  bool resolveConflict();
  /// Offers to save what is unsaved. False if the user would rather stay.
  bool mayLeaveDocument();
  /// Asks about each page that a crash left behind, and returns those that the user wants back.
  std::vector<Recovery> offerRecoveries();
  /// The document's name for the title bar.
  QString documentName() const;

 signals:
  void notice(const QString& message);

 private:
  bool attempt(const std::function<void()>& action);
  /// Throws Error.
  void load(const Path& file);
  bool save(bool askName);
  bool saveTo(const QString& path, bool replace);
  /// False if that would destroy the imported file, or other ink that the user would rather keep.
  bool mayWriteOver(const QString& path, bool exporting);
  QString suggestedDocumentPath() const;
  void exportAs(const QString& title, const QStringList& filters);
  void remember(const QString& path);
  void fillRecent(QMenu* menu);
  QString suggestedPath() const;

  Session& session_;
  Settings& settings_;
  /// The file that an unnamed draft was imported from.
  QString source_;
};

}  // namespace olai::ui
