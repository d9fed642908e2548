#pragma once

#include <QAbstractScrollArea>
#include <QTimer>
#include <unordered_map>

#include "ui/page/page_painter.h"
#include "ui/session/settings.h"

namespace olai::ui {

/// The ruled page: it scrolls, zooms, grows with the writing, and passes the pen to PageGestures.
class Canvas : public QAbstractScrollArea {
  Q_OBJECT

 public:
  explicit Canvas(Session& session, QWidget* parent = nullptr);

  void setTool(PageTool tool);
  /// Takes what concerns the page and the pen.
  void apply(const Settings& settings);
  /// The guard keeps the palm off, and has this take back what one did just before the pen came.
  void guardWith(const PalmGuard& guard);
  bool isPenDown() const { return gestures_.gesture() != PageGestures::Gesture::None; }
  /// As last painted.
  const std::vector<Label>& labels() const { return painter_.labels(); }
  /// What an empty page says.
  void setHint(const QString& hint);
  void setBrush(const Brush& brush) { gestures_.setBrush(brush); }
  void deleteSelection();
  /// See PageGestures.
  Selection selection() const { return gestures_.selection(); }
  void hold(const Selection& selection);
  /// Around what the lasso holds, in the viewport; empty if it holds nothing or is in use.
  QRect heldArea() const;
  void markHits(std::vector<olai::Box> all, std::vector<olai::Box> current);
  /// Scrolls there unless it is in view.
  void reveal(const olai::Box& place);
  /// The word, or its piece of the photo, to fit so many pixels.
  QPixmap pictureOf(const Word& word, QSize room) const;
  QRectF shownArea() const;
  /// Scrolls so that a place on the page is at a place in the viewport.
  void holdAt(QPointF onPage, QPointF inViewport);
  /// Scrolls by a screen, and past the end of the page to the next.
  void leaf(bool forward);

  double zoom() const { return zoom_; }
  /// Keeps the page still under `anchor`, a place in the viewport.
  void setZoom(double zoom, QPointF anchor = {});
  QPointF toPage(QPointF inViewport) const;
  QPointF toViewport(QPointF onPage) const;

 signals:
  void zoomChanged();
  void penDown();
  void penUp();
  void heldAreaChanged();

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void changeEvent(QEvent* event) override;
  void scrollContentsBy(int dx, int dy) override;

 private:
  void handlePen(const PenEvent& event);
  void wordsChanged(const std::vector<SharedWord>& words);
  void selectionChanged();
  void showFromTheTop();
  void applyZoom(double zoom);
  void growPage();
  void refresh(const QRectF& onPage);
  void scrollBy(QPointF pixels);
  void makeRoomToWrite();
  double fittingZoom() const;
  bool isAtEnd(bool forward) const;
  void turnPage(bool forward);

  struct View {
    QPointF corner;
    double zoom = 1;
  };

  Session& session_;
  PageGestures gestures_;
  PagePainter painter_;
  PenInput* input_;
  double zoom_ = 1;
  /// The user's own; a wide document opens at less.
  double chosenZoom_ = 1;
  /// Until the user zooms, a sheet of paper is kept within the width.
  bool fitsPaper_ = true;
  /// In eighths of a degree, since the page came to its end.
  int wheelPastEnd_ = 0;
  QString hint_;
  QRectF selectedArea_;
  /// The place on the page that fingers hold, and the zoom when they took it.
  View gripped_;
  View beforeTouch_;
  Session::Moment momentBeforeTouch_;
  olai::Box lastStroke_;
  QTimer edgePause_;
};

}  // namespace olai::ui
