#pragma once

#include <QMainWindow>

#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

class CandidateBar;
class Canvas;
class FileMenu;
class ReadingMenu;
class Theme;
class TranscriptView;
class ViewMenu;
class WindowFit;

/// One document: the page, its transcript, its candidates and the menus.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  /// Both are shared by all windows, and must outlive them.
  MainWindow(Settings& settings, Learner& learner);
  ~MainWindow() override;

  Session& session() { return session_; }
  void open(const QString& path);
  /// Offers what a crash left behind. Pages after the first open in windows of their own.
  void recover();

 signals:
  /// The pad is a program of its own, however it is opened.
  void padWanted();

 protected:
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void addMenus();
  void addTextCommands(QMenu* menu);
  void addLearningMenu();
  void addToolBar();
  void addStatusBar();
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
  TranscriptView* transcript_;
  CandidateBar* bar_;
  Theme* theme_;
  WindowFit* fit_ = nullptr;
  ViewMenu* viewMenu_ = nullptr;
  FileMenu* fileMenu_ = nullptr;
  ReadingMenu* readingMenu_ = nullptr;
};

}  // namespace olai::ui
