#include "ui/pen/pen_input.h"

#include <QApplication>
#include <QTabletEvent>
#include <QWidget>

namespace olai::ui {
namespace {

double timeOf(const QInputEvent& event) { return static_cast<double>(event.timestamp()); }

}  // namespace

PenInput::PenInput(QWidget* surface) : QObject(surface), surface_(surface) {
  surface->setAttribute(Qt::WA_AcceptTouchEvents);
  surface->setTabletTracking(true);
  surface->setMouseTracking(true);
  surface->installEventFilter(this);
  // Proximity events go to the application object alone.
  qApp->installEventFilter(this);
}

bool PenInput::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  if (type == QEvent::TabletEnterProximity || type == QEvent::TabletLeaveProximity) {
    noticePen(type == QEvent::TabletEnterProximity);
    if (!inProximity_ && source_ == Source::Stylus) end();
  }
  if (watched != surface_) return false;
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

void PenInput::noticePen(bool near) {
  // Even "near" runs out, because a driver may never report the pen leaving.
  constexpr int kHoveringMs = 10'000;
  constexpr int kJustLeftMs = 400;
  inProximity_ = near;
  penNear_.setRemainingTime(near ? kHoveringMs : kJustLeftMs);
  if (source_ == Source::Finger) end(PenEvent::Phase::Cancel);
  touchIsPalm_ = true;
}

void PenInput::stylus(const QTabletEvent& event) {
  noticePen(inProximity_);
  const bool tip = event.button() == Qt::LeftButton;
  const bool usable = event.pressure() > 0 && event.pressure() <= 1;
  if (event.type() == QEvent::TabletPress && tip) {
    begin(Source::Stylus,
          {PenEvent::Phase::Down, event.position(), usable ? event.pressure() : 0.5, timeOf(event),
           event.pointerType() == QPointingDevice::PointerType::Eraser});
  } else if (source_ != Source::Stylus) {
    return;
  } else if (event.type() == QEvent::TabletRelease && tip) {
    move(event.position(), last_.pressure, timeOf(event));
    end();
  } else if (event.type() == QEvent::TabletMove && !event.buttons().testFlag(Qt::LeftButton)) {
    end();  // The release was lost, and the pen is hovering already.
  } else if (event.type() == QEvent::TabletMove) {
    move(event.position(), usable ? event.pressure() : last_.pressure, timeOf(event));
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
    // A double click may come as a press and then itself.
    if (source_ == Source::None || event.type() == QEvent::MouseButtonPress) {
      begin(Source::Mouse, {PenEvent::Phase::Down, event.position(), 0.5, timeOf(event)});
    }
  } else if (source_ == Source::Mouse) {
    const bool held = event.buttons().testFlag(Qt::LeftButton);
    if (held || event.button() == Qt::LeftButton) move(event.position(), 0.5, timeOf(event));
    if (!held) end();
  }
}

void PenInput::touch(const QTouchEvent& event) {
  if (event.deviceType() == QInputDevice::DeviceType::TouchPad) return;
  const QList<QEventPoint>& fingers = event.points();
  const std::optional<QLineF> before = std::exchange(pinch_, {});
  if (event.type() == QEvent::TouchBegin)
    touchIsPalm_ = !penNear_.hasExpired() || source_ == Source::Stylus;
  if (event.type() == QEvent::TouchCancel || fingers.size() != 1) {
    if (source_ == Source::Finger) end(PenEvent::Phase::Cancel);
    if (fingers.size() != 2 || touchIsPalm_) return;
    const QLineF now = pinch_.emplace(fingers[0].position(), fingers[1].position());
    if (before && before->length() > 1)
      emit pinched(now.center() - before->center(), now.length() / before->length(), now.center());
  } else if (event.type() == QEvent::TouchBegin) {
    if (!touchIsPalm_)
      begin(Source::Finger, {PenEvent::Phase::Down, fingers[0].position(), 0.5, timeOf(event)});
  } else if (source_ == Source::Finger) {
    move(fingers[0].position(), 0.5, timeOf(event));
    if (event.type() == QEvent::TouchEnd) end();
  }
}

void PenInput::begin(Source source, const PenEvent& event) {
  // A mouse press at the stylus's own place is the driver's copy of it; any other stroke that is
  // still open lost its release.
  const bool copy = source_ == Source::Mouse && source == Source::Stylus &&
                    (event.position - last_.position).manhattanLength() < 3;
  end(copy ? PenEvent::Phase::Cancel : PenEvent::Phase::Up);
  source_ = source;
  last_ = event;
  emit pen(last_);
}

void PenInput::move(QPointF position, double pressure, double time) {
  if (position == last_.position) return;
  last_ = {PenEvent::Phase::Move, position, pressure, time, last_.eraser};
  emit pen(last_);
}

void PenInput::end(PenEvent::Phase phase) {
  if (std::exchange(source_, Source::None) == Source::None) return;
  last_.phase = phase;
  emit pen(last_);
}

}  // namespace olai::ui
