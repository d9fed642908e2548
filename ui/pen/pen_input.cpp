#include "ui/pen/pen_input.h"

#include <QApplication>
#include <QTabletEvent>
#include <QWidget>
#include <algorithm>
#include <utility>

#include "ui/common/dialogs.h"
#include "ui/pen/palm_guard.h"

namespace olai::ui {
namespace {

/// Distances are in pixels.
/// A first sample is a stray if the second is this far off, and this many times further than the
/// third.
constexpr double kStrayJump = 40;
constexpr double kStrayOverNextStep = 6;
/// A mouse press this near the stylus, and this soon after it lifted, is the driver's copy.
constexpr double kCopyReach = 4;
constexpr int kCopyMs = 200;
/// A finger has moved once it is this far from where it landed.
constexpr double kFingerSlop = 10;
/// A second finger that comes before a stroke is this long, and moves or stays, starts a pinch.
constexpr double kYoungStroke = 24;
constexpr int kRestingFingerMs = 250;
/// Fingers that scroll never keep quite the same distance.
constexpr double kLeastPinch = 0.05;

double timeOf(const QInputEvent& event) { return static_cast<double>(event.timestamp()); }
double apart(QPointF a, QPointF b) { return QLineF(a, b).length(); }

}  // namespace

PenInput::PenInput(QWidget* surface) : QObject(surface), surface_(surface) {
  surface->setAttribute(Qt::WA_AcceptTouchEvents);
  surface->setTabletTracking(true);
  surface->setMouseTracking(true);
  // A scroll area's own gesture would move the page a second time.
  surface->ungrabGesture(Qt::PanGesture);
  surface->installEventFilter(this);
  // Proximity events go to the application object alone.
  qApp->installEventFilter(this);
}

void PenInput::guardWith(const PalmGuard& guard) {
  guard_ = &guard;
  connect(&guard, &PalmGuard::penArrived, this, [this] {
    if (source_ == Source::Finger) cancel();
    grip_.reset();
  });
}

bool PenInput::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  if (type == QEvent::TabletLeaveProximity && source_ == Source::Stylus) end();
  if (watched != surface_) return false;
  // Qt keeps only the mouse from a window that a dialog blocks.
  if (event->isPointerEvent() && isBehindDialog(*surface_)) {
    event->accept();
    return true;
  }
  switch (type) {
    case QEvent::TabletPress:
    case QEvent::TabletMove:
    case QEvent::TabletRelease:
      stylus(*static_cast<QTabletEvent*>(event));
      break;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
      mouse(*static_cast<QMouseEvent*>(event));
      break;
    case QEvent::TouchBegin:
    case QEvent::TouchUpdate:
    case QEvent::TouchEnd:
    case QEvent::TouchCancel:
      touch(*static_cast<QTouchEvent*>(event));
      break;
    case QEvent::WindowDeactivate:
    case QEvent::WindowBlocked:
      end();
      return false;
    default:
      return false;
  }
  // Left unaccepted, it would come back as a mouse event.
  event->accept();
  return true;
}

void PenInput::stylus(const QTabletEvent& event) {
  const bool pressed = event.pressure() > 0 && event.pressure() <= 1;
  // Some drivers report a tip that lands with the barrel held as that button alone.
  const bool lands =
      event.button() == Qt::LeftButton ||
      (pressed && source_ != Source::Stylus && !event.buttons().testFlag(Qt::LeftButton));
  if (event.type() == QEvent::TabletPress && lands) {
    begin(Source::Stylus,
          {PenEvent::Phase::Down, event.position(), pressed ? event.pressure() : 0.5, timeOf(event),
           event.pointerType() == QPointingDevice::PointerType::Eraser,
           event.buttons().testAnyFlags(Qt::RightButton | Qt::MiddleButton)});
    stylusButton_ = event.button();
    pressureWorks_ = pressed;
  } else if (source_ != Source::Stylus) {
    return;
  } else if (event.type() == QEvent::TabletRelease &&
             (event.button() == stylusButton_ || event.button() == Qt::NoButton)) {
    move(event.position(), last_.pressure, timeOf(event));
    end();
  } else if (!event.buttons().testFlag(stylusButton_) ||
             (pressureWorks_ && event.pressure() == 0)) {
    end();  // The release was lost or mislabelled, and the pen is hovering already.
  } else if (event.type() == QEvent::TabletMove) {
    pressureWorks_ = pressureWorks_ || pressed;
    move(event.position(), pressed ? event.pressure() : last_.pressure, timeOf(event));
  }
}

void PenInput::mouse(const QMouseEvent& event) {
  // A copy of a stylus or touch event is not always marked as synthesised, but its device tells.
  const QInputDevice::DeviceType device = event.deviceType();
  if (device != QInputDevice::DeviceType::Mouse && device != QInputDevice::DeviceType::TouchPad)
    return;
  if (source_ == Source::Stylus || source_ == Source::Finger) return;
  const bool pressed =
      event.type() == QEvent::MouseButtonPress || event.type() == QEvent::MouseButtonDblClick;
  if (pressed && event.button() == Qt::LeftButton) {
    const bool copy = sinceStylusLifted_.isValid() && sinceStylusLifted_.elapsed() < kCopyMs &&
                      std::min(apart(event.position(), start_),
                               apart(event.position(), last_.position)) < kCopyReach;
    // A double click may come as a press and then itself.
    if (!copy && (source_ == Source::None || event.type() == QEvent::MouseButtonPress))
      begin(Source::Mouse, {PenEvent::Phase::Down, event.position(), 0.5, timeOf(event)});
  } else if (source_ == Source::Mouse) {
    const bool held = event.buttons().testFlag(Qt::LeftButton);
    if (held || event.button() == Qt::LeftButton) move(event.position(), 0.5, timeOf(event));
    if (!held || event.button() == Qt::LeftButton) end();
  }
}

void PenInput::touch(const QTouchEvent& event) {
  if (event.deviceType() == QInputDevice::DeviceType::TouchPad) return;
  if (event.type() == QEvent::TouchCancel || source_ == Source::Stylus ||
      (guard_ != nullptr && guard_->touchIsPalm())) {
    if (source_ == Source::Finger) cancel();
    grip_.reset();
    return;
  }
  if (event.type() == QEvent::TouchBegin) {
    grip_.reset();
    if (fingersDraw_ && event.pointCount() == 1) {
      drawingFinger_ = event.points()[0].id();
      joinedEarly_.reset();
      return begin(Source::Finger,
                   {PenEvent::Phase::Down, event.points()[0].position(), 0.5, timeOf(event)});
    }
  }
  if (source_ == Source::Finger && drawWithFinger(event)) return;
  if (!fingersDraw_ || event.pointCount() == 2) grip(event);
}

bool PenInput::drawWithFinger(const QTouchEvent& event) {
  const QList<QEventPoint>& fingers = event.points();
  const auto own = std::ranges::find(fingers, drawingFinger_, &QEventPoint::id);
  if (fingers.size() == 2 && own != fingers.end()) {
    const QEventPoint& other = fingers[own == fingers.begin() ? 1 : 0];
    if (!joinedEarly_) {
      joinedEarly_ = apart(last_.position, start_) < kYoungStroke;
      sinceJoined_.start();
      grip_ = {2, {fingers[0].position(), fingers[1].position()}};
      emit gripped(grip_->start.center());
    }
    const QPointF landed = own == fingers.begin() ? grip_->start.p2() : grip_->start.p1();
    // Anything else is a sleeve or a knuckle.
    if (*joinedEarly_ && other.state() != QEventPoint::Released &&
        (apart(other.position(), landed) > kFingerSlop ||
         sinceJoined_.elapsed() > kRestingFingerMs))
      return !cancel();
  } else if (fingers.size() == 1) {
    joinedEarly_.reset();
  }
  if (own != fingers.end()) move(own->position(), 0.5, timeOf(event));
  if (own == fingers.end() || own->state() == QEventPoint::Released) end();
  return true;
}

void PenInput::grip(const QTouchEvent& event) {
  const QList<QEventPoint>& fingers = event.points();
  if (fingers.isEmpty() || fingers.size() > 2) return grip_.reset();
  const QLineF now(fingers.front().position(), fingers.back().position());
  if (!grip_ || grip_->fingers != fingers.size()) {
    grip_ = {fingers.size(), now, event.type() != QEvent::TouchBegin};
    emit gripped(now.center());
  }
  const double scale = grip_->start.length() > 1 ? now.length() / grip_->start.length() : 1;
  grip_->zooming = grip_->zooming || std::abs(scale - 1) > kLeastPinch;
  grip_->moved = grip_->moved || fingers.size() == 2 ||
                 apart(now.center(), grip_->start.center()) > kFingerSlop;
  if (grip_->moved) {
    emit dragged(now.center(), grip_->zooming ? scale : 1);
  } else if (event.type() == QEvent::TouchEnd) {
    emit tapped(now.center());
  }
}

void PenInput::begin(Source source, const PenEvent& event) {
  // A mouse press at the stylus's own place is the driver's copy of it; any other stroke that is
  // still open lost its release.
  const bool copy = source_ == Source::Mouse && source == Source::Stylus &&
                    apart(event.position, last_.position) < kCopyReach;
  end(copy ? PenEvent::Phase::Cancel : PenEvent::Phase::Up);
  source_ = source;
  last_ = event;
  start_ = event.position;
  samples_ = 1;
  sinceStylusLifted_.invalidate();
  emit pen(last_);
}

void PenInput::move(QPointF position, double pressure, double time) {
  if (position == (second_ ? second_->position : last_.position)) return;
  if (++samples_ == 2 && source_ == Source::Stylus && apart(position, start_) > kStrayJump) {
    second_ = {PenEvent::Phase::Down, position, pressure, time, last_.eraser, last_.barrel};
    return;
  }
  if (const std::optional<PenEvent> second = std::exchange(second_, {})) {
    if (apart(second->position, start_) > kStrayOverNextStep * apart(position, second->position)) {
      cancel();
      begin(Source::Stylus, *second);
      samples_ = 2;
    }
    emitMove(second->position, second->pressure, second->time);
  }
  emitMove(position, pressure, time);
}

void PenInput::emitMove(QPointF position, double pressure, double time) {
  if (position == last_.position) return;
  last_ = {PenEvent::Phase::Move, position, pressure, time, last_.eraser, last_.barrel};
  emit pen(last_);
}

bool PenInput::cancel() {
  const bool open = source_ != Source::None;
  end(PenEvent::Phase::Cancel);
  return open;
}

void PenInput::end(PenEvent::Phase phase) {
  if (const std::optional<PenEvent> second = std::exchange(second_, {}))
    emitMove(second->position, second->pressure, second->time);
  if (source_ == Source::Stylus) sinceStylusLifted_.start();
  if (std::exchange(source_, Source::None) == Source::None) return;
  last_.phase = phase;
  emit pen(last_);
}

}  // namespace olai::ui
