#pragma once

#include <QWidget>
#include <optional>

#include "core/document/region_edits.h"
#include "ui/session/session.h"

namespace olai::ui {

class Canvas;

/// Lies over the page while its regions are shown, and takes the pen from it: a tap chooses a
/// region, and a drag draws one.
class RegionLayer : public QWidget {
  Q_OBJECT

 public:
  RegionLayer(Session& session, Canvas& canvas);

  const std::vector<ShownRegion>& regions() const { return regions_; }
  /// Its place in regions().
  std::optional<std::size_t> chosen() const;
  /// Such as "2  Table, 6 × 4".
  QString labelOf(std::size_t number) const;
  static QString nameOf(Region::Kind kind);

 signals:
  void chosenChanged();
  void menuWanted(const QPoint& globalPlace);
  void drawn(const olai::Box& area);
  void done();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void follow();
  void choose(const Box& area);
  QRectF outlineOf(const Box& area) const;

  Session& session_;
  Canvas& canvas_;
  std::vector<ShownRegion> regions_;
  /// A region keeps about its area through an edit, though not its number.
  Box chosen_;
  /// On the page.
  std::optional<QRectF> drag_;
};

}  // namespace olai::ui
