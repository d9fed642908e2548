#pragma once

#include <QDockWidget>
#include <QMainWindow>

#include "ui/session/settings.h"

namespace olai::ui {

/// Keeps the main window inside its screen, and the transcript where it leaves the page most room:
/// beside it, or under it, on demand, when the window is upright. It follows the screen when that
/// turns.
class WindowFit : public QObject {
  Q_OBJECT

 public:
  WindowFit(QMainWindow& window, QDockWidget& transcript, QWidget& panel, Settings& settings);

  void fitScreen();
  void placeTranscript();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  bool& showsText() const;

  QMainWindow& window_;
  QDockWidget& transcript_;
  /// The one for correcting, to which the transcript gives way in a low or upright window.
  QWidget& panel_;
  Settings& settings_;
  /// Where it was last put; the user may have moved it since.
  Qt::DockWidgetArea area_ = Qt::NoDockWidgetArea;
  /// In pixels: its usual size in the window as that last was.
  int share_ = 0;
  bool uprightScreen_ = false;
};

}  // namespace olai::ui
