#pragma once

#include <QElapsedTimer>
#include <QEvent>
#include <QLineF>
#include <QObject>
#include <QPointF>
#include <optional>
#include <set>

class QEventPoint;
class QMouseEvent;
class QTabletEvent;
class QTouchEvent;
class QWidget;

namespace olai::ui {

class PalmGuard;

struct PenEvent {
  enum class Phase { Down, Move, Up, Cancel };

  Phase phase = Phase::Down;
  /// In the widget, to a fraction of a pixel.
  QPointF position;
  double pressure = 0.5;
  /// Milliseconds.
  double time = 0;
  bool eraser = false;
  /// The stylus came down with a button of its barrel held.
  bool barrel = false;
};

/// Turns a widget's stylus, mouse and touch events into one clean sequence: every Down is followed
/// by Moves and then exactly one Up or Cancel.
class PenInput : public QObject {
  Q_OBJECT

 public:
  explicit PenInput(QWidget* surface);

  void guardWith(const PalmGuard& guard);
  /// Otherwise one finger scrolls.
  void setFingersDraw(bool draw) { fingersDraw_ = draw; }
  /// Drops the stroke in hand, and the rest of it. False if there is none.
  bool cancel();

 signals:
  void pen(const olai::ui::PenEvent& event);
  /// Fingers took hold of the page at `centre`.
  void gripped(QPointF centre);
  /// They have since moved it there, and spread by `scale`.
  void dragged(QPointF centre, double scale);
  /// A finger that does not draw was lifted where it came down.
  void tapped(QPointF position);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  enum class Source { None, Stylus, Mouse, Finger };

  struct Grip {
    qsizetype fingers;
    QLineF start;
    bool moved = false;
    bool zooming = false;
  };

  void stylus(const QTabletEvent& event);
  void mouse(const QMouseEvent& event);
  void touch(const QTouchEvent& event);
  void beginWithFinger(const QEventPoint& finger, double time);
  /// Returns false if the fingers turn out to be scrolling.
  bool drawWithFinger(const QList<QEventPoint>& fingers, double time);
  void grip(const QList<QEventPoint>& fingers, QEvent::Type type);
  void begin(Source source, const PenEvent& event);
  void move(QPointF position, double pressure, double time);
  void emitMove(QPointF position, double pressure, double time);
  void end(PenEvent::Phase phase = PenEvent::Phase::Up);

  QWidget* surface_;
  const PalmGuard* guard_ = nullptr;
  bool fingersDraw_ = true;
  Source source_ = Source::None;
  PenEvent last_;
  QPointF start_;
  std::size_t samples_ = 0;
  /// A stylus's second sample, held back while its first may be a stray.
  std::optional<PenEvent> second_;
  Qt::MouseButton stylusButton_ = Qt::NoButton;
  bool pressureWorks_ = false;
  QElapsedTimer sinceStylusLifted_;
  int drawingFinger_ = 0;
  QElapsedTimer sinceFingerLanded_;
  /// The second of two fingers that may yet turn out to scroll or pinch, and where it landed.
  std::optional<std::pair<int, QPointF>> partner_;
  /// Touches that are a hand at rest.
  std::set<int> resting_;
  std::optional<Grip> grip_;
};

}  // namespace olai::ui
