#pragma once

#include <QMenu>

#include "ui/session/settings.h"

namespace olai::ui {

class Canvas;

/// Zoom, the look of the page, the pen and the hand, theme and language.
class ViewMenu : public QMenu {
  Q_OBJECT

 public:
  ViewMenu(Settings& settings, Canvas& canvas, QWidget* window);

  /// A switch for one of the settings, in any menu.
  void addSetting(QMenu* menu, const char* name, const QString& text, bool& value);

 signals:
  void settingsChanged();
  void padWanted();
  void notice(const QString& message);

 private:
  template <typename Value>
  void addOptions(QMenu* menu, const QString& name, Value& setting,
                  const std::vector<std::pair<Value, QString>>& options);
  void addPenMenu();

  Settings& settings_;
};

}  // namespace olai::ui
