#pragma once

#include <QDockWidget>
#include <QMainWindow>
#include <QTimer>

namespace olai::ui {

/// Keeps the main window inside its screen, and the transcript where it leaves the page most room:
/// beside it, or under it when the window is upright. It follows the screen when that turns.
class WindowFit : public QObject {
  Q_OBJECT

 public:
  WindowFit(QMainWindow& window, QDockWidget& transcript);

  void setLeftHanded(bool leftHanded);
  void fitScreen();

 signals:
  /// The window has become, or stopped being, too small for text beside every icon.
  void compactChanged(bool compact);
  /// It is so wide and low that the paper needs all the height that it can get.
  void lowChanged(bool low);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void placeTranscript();

  QMainWindow& window_;
  QDockWidget& transcript_;
  bool leftHanded_ = false;
  /// Where it was last put; the user may have moved it since.
  Qt::DockWidgetArea area_ = Qt::NoDockWidgetArea;
  bool uprightScreen_ = false;
};

}  // namespace olai::ui
