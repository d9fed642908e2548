#pragma once

#include <QAbstractScrollArea>
#include <unordered_map>

#include "ui/page/ink_painting.h"
#include "ui/pen/page_gestures.h"

namespace olai::ui {

/// The ruled page: it scrolls, zooms, grows with the writing, and passes the pen to PageGestures.
class Canvas : public QAbstractScrollArea {
  Q_OBJECT

 public:
  explicit Canvas(Session& session, QWidget* parent = nullptr);

  void setTool(PageTool tool);
  void setShowGroups(bool shown);
  /// What an empty page says.
  void setHint(const QString& hint);
  void deleteSelection();

  double zoom() const { return zoom_; }
  /// Keeps the page still under `anchor`, a place in the viewport.
  void setZoom(double zoom, QPointF anchor = {});
  QPointF toPage(QPointF inViewport) const;
  QPointF toViewport(QPointF onPage) const;

 signals:
  void zoomChanged();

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
  void paintRules(QPainter& painter, const QRectF& visible, const PageColours& colours) const;
  void paintCached(QPainter& painter, const Word& word, const PageColours& colours);
  void paintSelection(QPainter& painter, const PageColours& colours) const;
  void paintGesture(QPainter& painter, const QRectF& visible, const PageColours& colours) const;

  Session& session_;
  PageGestures gestures_;
  double zoom_ = 1;
  /// The user's own; a wide document opens at less.
  double chosenZoom_ = 1;
  bool showGroups_ = true;
  QString hint_;
  QRectF selectedArea_;
  /// Words as drawn at this zoom, so that a frame costs copies and not curves.
  std::unordered_map<WordId, QPixmap> pictures_;
};

}  // namespace olai::ui
