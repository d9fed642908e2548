#pragma once

#include <QFrame>
#include <QMenu>

#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

class Canvas;

/// What can be done with the lassoed ink or the selected word, in the Edit menu and in a bar that
/// floats at the lasso.
class SelectionMenu : public QObject {
  Q_OBJECT

 public:
  SelectionMenu(Session& session, const Settings& settings, Canvas& canvas, QMenu& menu);

  /// Offers the ink, its text and its picture. False if nothing is selected.
  bool copy();

 signals:
  /// Copy was asked for while the lasso holds nothing.
  void textWanted();
  void picturePasted(const QImage& picture);
  void filesPasted(const QStringList& paths);
  void notice(const QString& message);

 private:
  /// Ink goes to that place on the page, or else where there is room.
  void paste(std::optional<QPointF> at = std::nullopt);
  void change(Change (*edit)(NotePage&, const Selection&));
  void placeBar();

  Session& session_;
  const Settings& settings_;
  Canvas& canvas_;
  QFrame* bar_;
};

}  // namespace olai::ui
