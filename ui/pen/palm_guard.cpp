#include "ui/pen/palm_guard.h"

#include <QApplication>
#include <QMouseEvent>
#include <QWindow>

namespace olai::ui {
namespace {

/// Even "near" runs out, because a driver may never report the pen leaving.
constexpr int kHoveringMs = 10'000;
constexpr int kJustLeftMs = 500;
/// A touch that began this shortly before the pen came is taken back: one that has lifted again,
/// and one that is still resting.
constexpr int kLiftedPalmMs = 500;
constexpr int kRestingPalmMs = 1500;

}  // namespace

PalmGuard::PalmGuard(QWidget* window) : QObject(window), window_(window) {
  qApp->installEventFilter(this);
}

bool PalmGuard::isOurs(const QObject* watched) const {
  if (watched == window_->windowHandle()) return true;
  while (watched != nullptr && watched != window_) watched = watched->parent();
  return watched != nullptr;
}

bool PalmGuard::eventFilter(QObject* watched, QEvent* event) {
  bool drop = false;
  switch (event->type()) {
    case QEvent::TabletEnterProximity:
    case QEvent::TabletLeaveProximity:
      inProximity_ = event->type() == QEvent::TabletEnterProximity;
      [[fallthrough]];
    case QEvent::TabletPress:
    case QEvent::TabletMove:
    case QEvent::TabletRelease:
      noticePen();
      break;
    case QEvent::TouchBegin:
    case QEvent::TouchUpdate:
    case QEvent::TouchEnd:
    case QEvent::TouchCancel:
      drop = isOurs(watched) &&
             static_cast<QInputEvent*>(event)->deviceType() != QInputDevice::DeviceType::TouchPad &&
             noticeTouch(*event);
      break;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
      drop =
          static_cast<QInputEvent*>(event)->deviceType() == QInputDevice::DeviceType::TouchScreen &&
          isOurs(watched) && noticeTouchAsMouse(watched, *event);
      break;
    default:
      break;
  }
  // Left unaccepted, a touch would come back as a mouse event.
  if (drop) event->accept();
  return drop;
}

void PalmGuard::noticePen() {
  const bool arrives = penNear_.hasExpired();
  penNear_.setRemainingTime(inProximity_ ? kHoveringMs : kJustLeftMs);
  if (!arrives) return;
  palm_ = true;
  if (pressed_) pressed_->setDown(false);
  emit penArrived();
  if (sinceTouchBegan_.isValid() &&
      sinceTouchBegan_.elapsed() < (touching_ ? kRestingPalmMs : kLiftedPalmMs))
    emit takeBack();
  sinceTouchBegan_.invalidate();
}

bool PalmGuard::noticeTouch(const QEvent& event) {
  const bool begins =
      event.type() == QEvent::TouchBegin || event.type() == QEvent::MouseButtonPress;
  const bool ends = event.type() == QEvent::TouchEnd || event.type() == QEvent::TouchCancel ||
                    event.type() == QEvent::MouseButtonRelease;
  if (begins) {
    palm_ = !penNear_.hasExpired();
    // A landing hand bounces, and the first of its touches is the one to go back to.
    if (!palm_ && !(sinceTouchBegan_.isValid() && sinceTouchBegan_.elapsed() < kLiftedPalmMs / 2)) {
      sinceTouchBegan_.start();
      emit touchBegan();
    }
  }
  touching_ = !ends;
  // The end of a touch goes through, so that no widget is left waiting for it.
  return palm_ && !ends;
}

bool PalmGuard::noticeTouchAsMouse(QObject* watched, const QEvent& event) {
  if (event.type() == QEvent::MouseButtonPress) pressed_ = qobject_cast<QAbstractButton*>(watched);
  // Other widgets act on a release even without its press.
  return noticeTouch(event) ||
         (palm_ && watched->isWidgetType() && qobject_cast<QAbstractButton*>(watched) == nullptr);
}

}  // namespace olai::ui
