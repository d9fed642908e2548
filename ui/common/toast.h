#pragma once

#include <QLabel>
#include <QTimer>

namespace olai::ui {

/// A message that floats for a while, and lets the pen through.
class Toast : public QLabel {
  Q_OBJECT

 public:
  Toast();
  void say(const QString& message);

 private:
  QTimer fading_;
};

}  // namespace olai::ui
