#pragma once

#include <QMenu>

#include "ui/session/settings.h"

namespace olai::ui {

/// The pad's own settings: the pause, where it docks, and whether it starts with the session.
class PadMenu : public QMenu {
  Q_OBJECT

 public:
  PadMenu(Settings& settings, QWidget* pad);

 signals:
  void settingsChanged();
  void failed(const QString& message);

 private:
  void startWithSession(bool on);
};

}  // namespace olai::ui
