#include "ui/pen/palm_guard.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QApplication>
#include <QDialog>
#include <QMouseEvent>
#include <QTimer>
#include <QWindow>

namespace olai::ui {
namespace {

/// Even "near" runs out, because a driver may never report the pen leaving.
constexpr int kHoveringMs = 10'000;
constexpr int kJustLeftMs = 500;
/// Where the tablet does not say when the pen leaves, one that has gone silent may be hovering
/// still.
constexpr int kSilentPenMs = 4000;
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
          watched->isWidgetType() && isOurs(watched) &&
          noticeTouchAsMouse(static_cast<QWidget*>(watched), *event);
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
  penNear_.setRemainingTime(!inProximity_   ? kSilentPenMs
                            : *inProximity_ ? kHoveringMs
                                            : kJustLeftMs);
  penSeen_ = true;
  if (!arrives) return;
  palm_ = true;
  if (const QPointer<QWidget> pressed = std::exchange(pressed_, {})) {
    // Lifted far outside, a press does nothing, and leaves no widget waiting for its end.
    const QPointF away(-1e5, -1e5);
    QMouseEvent release(QEvent::MouseButtonRelease, away, away, Qt::LeftButton, Qt::NoButton,
                        Qt::NoModifier);
    if (qobject_cast<QAbstractButton*>(pressed) != nullptr ||
        qobject_cast<QAbstractSlider*>(pressed) != nullptr)
      QApplication::sendEvent(pressed, &release);
  }
  emit penArrived();
  if (sinceTouchBegan_.isValid() &&
      sinceTouchBegan_.elapsed() < (touching_ ? kRestingPalmMs : kLiftedPalmMs))
    undoTouch();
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
      popupBefore_ = QApplication::activePopupWidget();
      dialogBefore_ = QApplication::activeModalWidget();
      emit touchBegan();
    }
  }
  touching_ = !ends;
  // The end of a touch goes through, so that no widget is left waiting for it.
  return palm_ && !ends;
}

bool PalmGuard::noticeTouchAsMouse(QWidget* watched, const QEvent& event) {
  noticeTouch(event);
  // An event that its widget ignores comes again for each parent.
  if (event.type() == QEvent::MouseButtonPress && !palm_ &&
      !(pressed_ && watched->isAncestorOf(pressed_)))
    pressed_ = watched;
  if (event.type() == QEvent::MouseButtonRelease) pressed_.clear();
  return palm_;
}

void PalmGuard::undoTouch() {
  ++takenBack_;
  for (QWidget* popup = nullptr; popup != QApplication::activePopupWidget();) {
    popup = QApplication::activePopupWidget();
    if (popup != nullptr && popup != popupBefore_) popup->close();
  }
  if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
      dialog != nullptr && dialog != dialogBefore_)
    dialog->close();
  emit takeBack();
}

void PalmGuard::unlessPalm(const std::function<void()>& action) {
  const qint64 wait =
      penSeen_ && sinceTouchBegan_.isValid() ? kLiftedPalmMs - sinceTouchBegan_.elapsed() : 0;
  if (wait <= 0) return action();
  QTimer::singleShot(static_cast<int>(wait), Qt::PreciseTimer, this,
                     [this, action, before = takenBack_] {
                       if (takenBack_ == before) action();
                     });
}

}  // namespace olai::ui
