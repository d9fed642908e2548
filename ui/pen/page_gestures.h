#pragma once

#include <QRectF>

#include "ui/pen/pen_input.h"
#include "ui/session/session.h"

namespace olai::ui {

enum class PageTool { Pen, Eraser, Lasso };

/// What the pen means on the page: writing, erasing, encircling, dragging or pointing. Positions
/// are in page units.
class PageGestures {
 public:
  enum class Gesture { None, Writing, Erasing, Encircling, Dragging };

  explicit PageGestures(Session& session) : session_(session) {}

  /// `point` is the event's place on the page, and `shown` the part of the page that is in view.
  void handle(const PenEvent& event, const Point& point, double zoom, const QRectF& shown);
  /// Selects the word or the symbol at the point; false if there is none.
  bool pointAt(const Point& point, bool mayBeADot, double skid = 0);
  void setBarrelTool(PageTool tool) { barrelTool_ = tool; }
  /// The word whose label is at a point, or 0.
  std::function<WordId(const Point&)> labelAt;
  void setTool(PageTool tool);
  /// Deletes the encircled ink or, if there is none, the selected word.
  void deleteSelection();
  void dropSelection() { held_.clear(); }

  PageTool tool() const { return tool_; }
  Gesture gesture() const { return gesture_; }
  /// The pen's way since it came down.
  const Stroke& trail() const { return trail_; }
  /// The strokes under the eraser or in the lasso.
  const Selection& held() const { return held_; }
  Box heldBox() const;
  QPointF dragOffset() const;

 private:
  void begin(PageTool tool);
  void finish(double zoom, const QRectF& shown);

  Session& session_;
  PageTool tool_ = PageTool::Pen;
  PageTool barrelTool_ = PageTool::Eraser;
  Gesture gesture_ = Gesture::None;
  Stroke trail_;
  Selection held_;
};

}  // namespace olai::ui
