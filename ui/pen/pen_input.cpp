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
/// Two fingers scroll or pinch if they land this soon after each other, before a stroke is this
/// long, and both move. Otherwise one of them is a hand at rest, and so is any touch this wide.
constexpr int kTogetherMs = 300;
constexpr double kYoungStroke = 24;
constexpr double kPalmWidth = 90;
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
    resting_.clear();
  }
  const auto touching = [&] {
    QList<QEventPoint> fingers = event.points();
    fingers.removeIf([&](const QEventPoint& point) { return resting_.contains(point.id()); });
    return fingers;
  };
  for (const QEventPoint& point : event.points()) {
    if (point.state() == QEventPoint::Pressed) resting_.erase(point.id());
    if (point.ellipseDiameters().width() > kPalmWidth) resting_.insert(point.id());
  }
  if (source_ == Source::Finger && resting_.contains(drawingFinger_)) cancel();
  if (source_ == Source::Finger && drawWithFinger(touching(), timeOf(event))) return;
  const QList<QEventPoint> fingers = touching();
  if (fingersDraw_ && !grip_ && fingers.size() == 1 && fingers[0].state() == QEventPoint::Pressed)
    return beginWithFinger(fingers[0], timeOf(event));
  if (!fingersDraw_ || fingers.size() == 2) grip(fingers, event.type());
}

void PenInput::beginWithFinger(const QEventPoint& finger, double time) {
  drawingFinger_ = finger.id();
  partner_.reset();
  sinceFingerLanded_.start();
  begin(Source::Finger, {PenEvent::Phase::Down, finger.position(), 0.5, time});
}

bool PenInput::drawWithFinger(const QList<QEventPoint>& fingers, double time) {
  const auto own = std::ranges::find(fingers, drawingFinger_, &QEventPoint::id);
  const double drawn = apart(last_.position, start_);
  for (const QEventPoint& other : fingers) {
    if (other.id() == drawingFinger_) continue;
    const bool isSoon = sinceFingerLanded_.elapsed() < kTogetherMs;
    if (other.state() == QEventPoint::Pressed && !partner_ && isSoon && drawn < kYoungStroke) {
      partner_ = {other.id(), other.position()};
    } else if (other.state() == QEventPoint::Pressed && !isSoon && drawn < kFingerSlop) {
      // What has lain still all this while is the hand, and this is its finger.
      resting_.insert(drawingFinger_);
      cancel();
      beginWithFinger(other, time);
      return true;
    } else if (!partner_ || partner_->first != other.id()) {
      resting_.insert(other.id());
    } else if (own != fingers.end() && apart(other.position(), partner_->second) > kFingerSlop) {
      const bool isFirst = own->id() == fingers.front().id();
      grip_ = {2, isFirst ? QLineF(start_, partner_->second) : QLineF(partner_->second, start_)};
      emit gripped(grip_->start.center());
      return !cancel();
    }
  }
  // A partner that stays put while a letter is written has come to rest.
  if (partner_ && sinceFingerLanded_.elapsed() > 2 * kTogetherMs && drawn > kYoungStroke)
    partner_.reset();
  if (own != fingers.end()) move(own->position(), 0.5, time);
  if (own != fingers.end() && own->state() != QEventPoint::Released) return true;
  if (partner_) resting_.insert(partner_->first);
  end();
  return true;
}

void PenInput::grip(const QList<QEventPoint>& fingers, QEvent::Type type) {
  if (fingers.isEmpty() || fingers.size() > 2) return grip_.reset();
  const QLineF now(fingers.front().position(), fingers.back().position());
  if (!grip_ || grip_->fingers != fingers.size()) {
    grip_ = {fingers.size(), now, type != QEvent::TouchBegin};
    emit gripped(now.center());
  }
  const double scale = grip_->start.length() > 1 ? now.length() / grip_->start.length() : 1;
  grip_->zooming = grip_->zooming || std::abs(scale - 1) > kLeastPinch;
  grip_->moved = grip_->moved || fingers.size() == 2 ||
                 apart(now.center(), grip_->start.center()) > kFingerSlop;
  if (grip_->moved) {
    emit dragged(now.center(), grip_->zooming ? scale : 1);
  } else if (type == QEvent::TouchEnd) {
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
