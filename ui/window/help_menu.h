#pragma once

#include <QMenu>

namespace olai::ui {

/// The gestures, the guide, and what Olai is.
class HelpMenu : public QMenu {
  Q_OBJECT

 public:
  explicit HelpMenu(QWidget* window);

 private:
  void showGestures();
  void showGuide();
  void showPage(const QString& title, const QString& markdown);
};

}  // namespace olai::ui
