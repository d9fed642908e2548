#pragma once

#include <QListWidget>

#include "ui/session/session.h"

namespace olai::ui {

/// A thumbnail of each page. A tap opens it, and dragging moves it.
class PageList : public QListWidget {
  Q_OBJECT

 public:
  explicit PageList(Session& session);

  QSize sizeHint() const override;

 protected:
  void showEvent(QShowEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void fill();
  /// One at a time, and only of the pages in view.
  void drawNext();

  Session& session_;
  /// By id, with the sheet that it shows.
  std::map<std::string, std::pair<std::weak_ptr<const Sheet>, QIcon>> thumbnails_;
  QTimer rest_;
  bool drawing_ = false;
};

}  // namespace olai::ui
