#pragma once

#include <QMenu>

#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

class Canvas;

/// Going through the pages, changing which there are, and straightening a photo.
class PageMenu : public QMenu {
  Q_OBJECT

 public:
  PageMenu(Session& session, Settings& settings, Canvas& canvas, QWidget* window);

 private:
  void addGoing();
  void addLengths();
  void askForPage();
  void turn();
  void adjustCorners();
  void enableWhile(QAction* action, std::function<bool()> condition);
  std::size_t number() const { return session_.notebook().pageNumber(); }
  std::size_t count() const { return session_.notebook().sheets().size(); }

  Session& session_;
  Settings& settings_;
  Canvas& canvas_;
};

}  // namespace olai::ui
