#pragma once

#include <QDeadlineTimer>
#include <QLineF>
#include <QObject>
#include <optional>

class QMouseEvent;
class QTabletEvent;
class QTouchEvent;
class QWidget;

namespace olai::ui {

struct PenEvent {
  enum class Phase { Down, Move, Up, Cancel };

  Phase phase = Phase::Down;
  /// In the widget, to a fraction of a pixel.
  QPointF position;
  double pressure = 0.5;
  /// Milliseconds.
  double time = 0;
  bool eraser = false;
};

/// Turns a widget's stylus, mouse and touch events into one clean sequence: every Down is followed
/// by Moves and then exactly one Up or Cancel.
class PenInput : public QObject {
  Q_OBJECT

 public:
  explicit PenInput(QWidget* surface);

 signals:
  void pen(const olai::ui::PenEvent& event);
  /// Two fingers moved by `shift` and spread by `scale` about `centre`.
  void pinched(QPointF shift, double scale, QPointF centre);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  enum class Source { None, Stylus, Mouse, Finger };

  void stylus(const QTabletEvent& event);
  void mouse(const QMouseEvent& event);
  void touch(const QTouchEvent& event);
  void begin(Source source, const PenEvent& event);
  void move(QPointF position, double pressure, double time);
  void end(PenEvent::Phase phase = PenEvent::Phase::Up);
  void noticePen(bool near);

  QWidget* surface_;
  Source source_ = Source::None;
  PenEvent last_;
  bool inProximity_ = false;
  /// Until then, a touch is a palm.
  QDeadlineTimer penNear_{0};
  bool touchIsPalm_ = false;
  /// From one finger to the other, at the last event.
  std::optional<QLineF> pinch_;
};

}  // namespace olai::ui
