#pragma once

#include <QRectF>
#include <set>

#include "ui/pen/pen_input.h"
#include "ui/session/session.h"

namespace olai::ui {

enum class PageTool { Pen, Eraser, Lasso, Room };

/// What the pen means on the page: writing, erasing, encircling, dragging, making room or pointing.
/// Positions are in page units.
class PageGestures {
 public:
  enum class Gesture { None, Writing, Erasing, Encircling, Dragging, Resizing, Spacing };
  /// In page units, between what the lasso holds and its frame.
  static constexpr double kFrameMargin = 10;

  /// What dragging or resizing would do if the pen were lifted now.
  struct Move {
    QPointF offset{};
    Point still{};
    double factor = 1;

    Ink appliedTo(Ink ink) const;
  };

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
  void setBrush(const Brush& brush) { brush_ = brush; }
  const Brush& brush() const { return brush_; }
  /// The lasso holds these strokes from now on, whatever words they go to.
  void hold(const Selection& selection);
  /// After the page's words have changed.
  void findHeldStrokes();
  /// The encircled ink or, if there is none, the selected word.
  Selection selection() const;

  PageTool tool() const { return tool_; }
  Gesture gesture() const { return gesture_; }
  /// The pen's way since it came down.
  const Stroke& trail() const { return trail_; }
  /// The strokes under the eraser or in the lasso.
  const Selection& held() const { return held_; }
  Box heldBox() const;
  Move move() const;

 private:
  void begin(PageTool tool, double zoom);
  /// Takes hold of all that is written below the pen.
  void beginSpacing();
  void finish(double zoom, const QRectF& shown);

  Session& session_;
  PageTool tool_ = PageTool::Pen;
  PageTool barrelTool_ = PageTool::Eraser;
  Gesture gesture_ = Gesture::None;
  Stroke trail_;
  Selection held_;
  std::set<std::uint64_t> heldSerials_;
  /// How far up what is held may go before it meets the writing above.
  double roomAbove_ = 0;
  Brush brush_;
};

}  // namespace olai::ui
