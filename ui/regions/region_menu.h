#pragma once

#include <QMenu>
#include <functional>

#include "ui/session/session.h"

namespace olai::ui {

class Canvas;
class RegionLayer;

/// Shows the page's regions, and changes the chosen one's kind, script and place in the order.
class RegionMenu : public QMenu {
  Q_OBJECT

 public:
  RegionMenu(Session& session, Canvas& canvas, QWidget* window);

 signals:
  void notice(const QString& message);

 private:
  void addCommandsOfRegion();
  void showRegions(bool shown);
  void offerCommands();
  void edit(const std::function<Change(NotePage&)>& action);
  void editChosen(const std::function<Change(NotePage&, std::size_t)>& action);

  Session& session_;
  Canvas& canvas_;
  RegionLayer* layer_;
  QAction* shows_ = nullptr;
  /// What a tap on a region offers.
  QMenu* ofRegion_;
};

}  // namespace olai::ui
