#pragma once

#include <QAbstractScrollArea>
#include <QElapsedTimer>
#include <QTimer>

#include "ui/page/page_painter.h"
#include "ui/page/page_stills.h"
#include "ui/session/settings.h"

namespace olai::ui {

/// A note's pages in one column: it scrolls, zooms, grows with the writing, and passes the pen to
/// PageGestures. Places on "the page" are on the open one. Another opens where the pen lands, or
/// once it has been scrolled to.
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
  /// In the viewport; empty after an endless page.
  std::optional<int> endOfPages() const;
  /// Scrolls by a screen.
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
  void photoImproved();
  /// Pages have come, gone or changed their size.
  void restacked();
  /// The user has scrolled, and this share of the open page's writing lies above the view.
  void scrolled(double share);
  /// In the viewport.
  void longPressed(QPointF place);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void changeEvent(QEvent* event) override;
  void scrollContentsBy(int dx, int dy) override;

 private:
  void handlePen(const PenEvent& given);
  void wordsChanged(const std::vector<SharedWord>& words);
  void selectionChanged();
  void showFromTheTop();
  void applyZoom(double zoom);
  void restack();
  void refresh(const QRectF& onPage);
  void scrollBy(QPointF pixels);
  void makeRoomToWrite();
  /// These three are in the viewport.
  std::size_t pageAt(double y) const;
  QRect areaOfPage(std::size_t number) const;
  QPoint originOfPage(std::size_t number) const;
  /// Nothing moves on the screen.
  void openInPlace(std::size_t number);
  void followScrolling();
  void paintOtherPages(QPainter& painter, const QRect& exposed);
  void paintStill(QPainter& painter, std::size_t number) const;
  /// Each of these is true if it has dealt with the lifting of the pen.
  bool dropOnOtherPage(const PenEvent& event);
  bool takeLongPress(QPointF place);
  void scrollUnderDrag();

  struct View {
    QPointF corner;
    double zoom = 1;
  };

  Session& session_;
  PageGestures gestures_;
  PagePainter painter_;
  PenInput* input_;
  double zoom_ = 1;
  PageStack stack_;
  PageStack::Fit fit_;
  /// In the column of pages, where the open one's y is 0.
  int origin_ = 0;
  std::string shownSheet_;
  bool isOpeningInPlace_ = false;
  QString hint_;
  QRectF selectedArea_;
  /// The place on the page that fingers hold, and the zoom when they took it.
  View gripped_;
  View beforeTouch_;
  Session::Moment momentBeforeTouch_;
  olai::Box lastStroke_;
  QTimer edgePause_;
  QTimer scrollingRest_;
  QTimer dragScrolling_;
  QElapsedTimer sincePress_;
  PenEvent lastPen_;
  PageStills stills_;
};

}  // namespace olai::ui
