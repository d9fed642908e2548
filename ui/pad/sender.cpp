#include "ui/pad/sender.h"

#include <QApplication>
#include <QScreen>
#include <QSocketNotifier>
#include <QWidget>

namespace olai::ui {

Sender::Sender(const QWidget& window) : window_(window) {
  runner_.moveToThread(&thread_);
  thread_.start();
  // Without a real display the pad is only being looked at, and must not type into the user's
  // desktop.
  const bool onADesktop =
      QApplication::platformName() == "xcb" || QApplication::platformName().startsWith("wayland");
  QMetaObject::invokeMethod(&runner_, [this, onADesktop, watched = watch_.works()] {
    courier_.emplace(onADesktop ? Courier::forThisDesktop() : Courier({}))
        .setInputIsWatched(watched);
  });
  if (watch_.works())
    connect(new QSocketNotifier(watch_.descriptor(), QSocketNotifier::Read, this),
            &QSocketNotifier::activated, this, &Sender::checkInput);
}

Sender::~Sender() {
  QMetaObject::invokeMethod(
      &runner_, [this] { courier_.reset(); }, Qt::BlockingQueuedConnection);
  thread_.quit();
  thread_.wait();
  guard_.kill();
  guard_.waitForFinished();
}

void Sender::guardAgainstCrashes(const QString& program) {
  // Its input closes when this process dies.
  guard_.start("/bin/sh",
               {"-c", R"(trap '' INT HUP TERM; read -r line; exec "$0" --restore-input)", program});
}

void Sender::checkInput() {
  const bool moved = watch_.heard([this](int x, int y) {
    const QPoint origin = window_.screen()->geometry().topLeft();
    const QPoint place = origin + (QPoint(x, y) - origin) / window_.devicePixelRatioF();
    return window_.frameGeometry().contains(place) || QApplication::activePopupWidget() != nullptr;
  });
  // During an errand, the keys are our own.
  if (!moved || running_ > 0) return;
  QMetaObject::invokeMethod(&runner_, [this] { courier_->cursorMayHaveMoved(); });
  emit cursorMayHaveMoved();
}

void Sender::run(Errand errand, Then then) {
  checkInput();
  ++running_;
  QMetaObject::invokeMethod(&runner_, [this, errand = std::move(errand), then = std::move(then)] {
    QMetaObject::invokeMethod(
        this,
        [this, then, receipt = errand(*courier_)] {
          if (--running_ == 0) watch_.listen();
          then(receipt);
        },
        Qt::QueuedConnection);
  });
}

void Sender::setTrustsAnyField(bool trusts) {
  QMetaObject::invokeMethod(&runner_, [this, trusts] { courier_->setTrustsAnyField(trusts); });
}

}  // namespace olai::ui
