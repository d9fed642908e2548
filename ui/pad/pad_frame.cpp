#include "ui/pad/pad_frame.h"

#include <QApplication>
#include <QLayout>
#include <QMouseEvent>
#include <QScreen>
#include <utility>

namespace olai::ui {
namespace {

/// In pixels.
constexpr QSize kUsualPad(840, 344);
constexpr QSize kFoldedPad(56, 56);
/// Dropped this near the top or the bottom of the screen, it docks there.
constexpr int kDockingReach = 12;

}  // namespace

PadFrame::PadFrame(QWidget& window, QWidget& open, QWidget& folded, QWidget& grip,
                   Settings& settings)
    : QObject(&window), window_(window), open_(open), folded_(folded), settings_(settings) {
  grip.installEventFilter(this);
  grip.setCursor(Qt::SizeAllCursor);
  folded.installEventFilter(this);
  for (const QScreen* screen : QApplication::screens())
    connect(screen, &QScreen::availableGeometryChanged, this, &PadFrame::place);
  fold(false);
}

void PadFrame::place() {
  const QScreen* screen =
      settings_.padPlace.isValid() ? QApplication::screenAt(settings_.padPlace.center()) : nullptr;
  const QRect room =
      (screen != nullptr ? screen : QApplication::primaryScreen())->availableGeometry();
  QRect area({}, kUsualPad.boundedTo(room.size()));
  area.moveTopLeft(screen != nullptr ? settings_.padPlace.topLeft()
                                     : QPoint(room.center().x() - area.width() / 2,
                                              room.bottom() - area.height() - 4 * kDockingReach));
  if (settings_.padDock != "free")
    area = {room.left(), settings_.padDock == "top" ? room.top() : room.bottom(), room.width(),
            area.height()};
  const auto keepInside = [&] {
    area.moveTo(std::clamp(area.x(), room.x(), room.right() + 1 - area.width()),
                std::clamp(area.y(), room.y(), room.bottom() + 1 - area.height()));
  };
  keepInside();
  // It grows upward, away from the keys under the user's hand.
  area.setTop(area.bottom() + 1 - std::clamp(leastHeight_, area.height(), room.height()));
  keepInside();
  if (isFolded_)
    area = {area.right() + 1 - kFoldedPad.width(),
            settings_.padDock == "top" ? area.top() : area.bottom() + 1 - kFoldedPad.height(),
            kFoldedPad.width(), kFoldedPad.height()};
  window_.setFixedSize(area.size());
  window_.move(area.topLeft());
}

void PadFrame::setLeastHeight(int pixels) {
  if (std::exchange(leastHeight_, pixels) != pixels) place();
}

void PadFrame::fold(bool folded) {
  isFolded_ = folded;
  open_.setVisible(!folded);
  folded_.setVisible(folded);
  place();
}

bool PadFrame::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  if (type != QEvent::MouseButtonPress && type != QEvent::MouseMove &&
      type != QEvent::MouseButtonRelease)
    return false;
  const auto& mouse = *static_cast<QMouseEvent*>(event);
  const QPoint at = mouse.globalPosition().toPoint();
  if (type == QEvent::MouseButtonPress) {
    pressedAt_ = at;
    windowAtPress_ = window_.pos();
    dragging_ = false;
  } else if (type == QEvent::MouseMove && mouse.buttons() != Qt::NoButton) {
    dragging_ =
        dragging_ || (at - pressedAt_).manhattanLength() > QApplication::startDragDistance();
    if (dragging_) window_.move(windowAtPress_ + at - pressedAt_);
  } else if (type == QEvent::MouseButtonRelease) {
    if (dragging_) drop();
    if (!dragging_ && watched == &folded_) fold(false);
  }
  return true;
}

void PadFrame::drop() {
  const QRect area = window_.geometry();
  const QRect room = window_.screen()->availableGeometry();
  settings_.padDock = area.top() < room.top() + kDockingReach         ? "top"
                      : area.bottom() > room.bottom() - kDockingReach ? "bottom"
                                                                      : "free";
  settings_.padPlace = {
      isFolded_ ? area.bottomRight() - QPoint(kUsualPad.width() - 1, kUsualPad.height() - 1)
                : area.topLeft(),
      kUsualPad};
  settings_.save();
  place();
}

}  // namespace olai::ui
