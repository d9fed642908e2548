#pragma once

#include <QMainWindow>

#include "ui/files/note_names.h"
#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

class CandidateBar;
class CorrectingPanel;
class PalmGuard;
class Proofreader;
class Canvas;
class FileMenu;
class FindBar;
class HintBar;
class Library;
class NoteExporter;
class NoteOpener;
class NoteSaver;
class PenMenu;
class PageMenu;
class LibraryView;
class NoteKeeper;
class ReadingMenu;
class Theme;
class Toast;
class TopBar;
class TranscriptView;
class ViewMenu;
class WindowFit;

/// One note: its open page, its transcript, its candidates and the menus.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  /// Both are shared by all windows, and must outlive them.
  MainWindow(Settings& settings, Learner& learner);
  ~MainWindow() override;

  Session& session() { return session_; }
  void open(const QString& path) { open(QStringList(path)); }
  void open(const QStringList& paths);
  /// Opens the note that was open last, or else shows the library, if there are any notes.
  void resume();
  /// Offers what a crash left behind. Pages after the first open in windows of their own.
  void recover();

 signals:
  /// The pad is a program of its own, however it is opened.
  void padWanted();

 protected:
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  void addDocks();
  void addMenus();
  void addEditMenu();
  void copyPageText();
  void addLibrary();
  void openHit(const NoteHit& found, const QString& query);
  void addHints();
  void guardAgainstPalms(PalmGuard* guard);
  void followSession();
  void showLibrary(bool shown);
  void offerPageCommands(bool offered);
  QMenu* learningMenu();
  void addMainMenu(std::initializer_list<QMenu*> menus);
  void addTranscriptHead();
  void turnUpright(double turn);
  void showNotice(const QString& message);
  void showState();
  void applySettings();
  void engineFailed(const QString& message);
  QAction* command(const char* name) const { return findChild<QAction*>(name); }

  Settings& settings_;
  Learner& learner_;
  Session session_;
  Canvas* canvas_;
  NoteNames names_;
  TranscriptView* transcript_;
  CandidateBar* bar_;
  CorrectingPanel* panel_ = nullptr;
  Proofreader* proofreader_ = nullptr;
  FindBar* findBar_ = nullptr;
  HintBar* hints_;
  Library* library_;
  Theme* theme_;
  Toast* toast_;
  TopBar* topBar_ = nullptr;
  LibraryView* libraryView_ = nullptr;
  NoteKeeper* keeper_ = nullptr;
  PageMenu* pageMenu_ = nullptr;
  PenMenu* penMenu_ = nullptr;
  WindowFit* fit_ = nullptr;
  ViewMenu* viewMenu_ = nullptr;
  NoteSaver* saver_ = nullptr;
  NoteOpener* opener_ = nullptr;
  NoteExporter* exporter_ = nullptr;
  FileMenu* fileMenu_ = nullptr;
  QMenu* editMenu_ = nullptr;
  ReadingMenu* readingMenu_ = nullptr;
};

}  // namespace olai::ui
