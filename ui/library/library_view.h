#pragma once

#include <QFileSystemWatcher>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QStackedWidget>
#include <QToolButton>

#include "ui/find/library.h"
#include "ui/library/note_keeper.h"

namespace olai::ui {

class NoteCards;
class NoteSearch;
class Toast;

/// The library, which covers its window: folders, cards, and finding in all notes. It follows what
/// other programs do to its folder.
class LibraryView : public QWidget {
  Q_OBJECT

 public:
  /// It finds the commands for its buttons among the window's.
  LibraryView(Session& session, Settings& settings, const Library& library, NoteKeeper& keeper,
              QWidget& window);

  /// Lists the notes anew.
  void refresh();
  bool hasNotes() const;
  void find(const QString& query);
  void say(const QString& message);
  /// Where a note that is begun now belongs.
  QString folder() const;

 signals:
  void chosen(const QString& path);
  void found(const olai::NoteHit& hit, const QString& query);
  void left();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  QWidget* sidePanel();
  QLayout* findRow(const QWidget& window, QWidget* pen);
  QLayout* placeRow();
  void listPlaces(const QStringList& folders);
  std::vector<NoteFolder::Note> recentNotes() const;
  void goTo(const QString& place);
  void showMenu(const QString& note, const QPoint& globalPlace);

  Session& session_;
  Settings& settings_;
  NoteKeeper& keeper_;
  /// A folder, which may be the library or its bin; empty for the recent notes.
  QString place_;
  QWidget* side_ = nullptr;
  QListWidget* places_;
  QLineEdit* query_;
  QPushButton* placeButton_;
  QPushButton* back_;
  std::vector<QToolButton*> starters_;
  QStackedWidget* pages_;
  NoteCards* cards_;
  NoteSearch* search_;
  Toast* toast_;
  QFileSystemWatcher watcher_;
  QTimer settling_;
};

}  // namespace olai::ui
