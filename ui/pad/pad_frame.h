#pragma once

#include <QWidget>

#include "ui/session/settings.h"

namespace olai::ui {

/// Moves, docks and folds the pad's window, which has no frame of the window manager's.
class PadFrame : public QObject {
  Q_OBJECT

 public:
  /// Dragging `grip` moves the window. Folded, it shows `folded` in the place of `open`.
  PadFrame(QWidget& window, QWidget& open, QWidget& folded, QWidget& grip, Settings& settings);

  /// Where the settings say, and inside the screen.
  void place();
  void setLeastHeight(int pixels);
  void fold(bool folded);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void drop();

  QWidget& window_;
  QWidget& open_;
  QWidget& folded_;
  Settings& settings_;
  int leastHeight_ = 0;
  bool isFolded_ = false;
  QPoint pressedAt_;
  QPoint windowAtPress_;
  bool dragging_ = false;
};

}  // namespace olai::ui
