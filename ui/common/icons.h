#pragma once

#include <QIcon>
#include <QIconEngine>

namespace olai::ui {

/// An icon that is painted anew each time, and so follows the theme.
class PaintedIcon : public QIconEngine {
 public:
  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override;
};

/// A line drawing in the theme's text colour, so that it needs no icon theme. Null for an unknown
/// name.
QIcon drawnIcon(const QString& name);

}  // namespace olai::ui
