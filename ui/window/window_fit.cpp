#include "ui/window/window_fit.h"

#include <QAction>
#include <QApplication>
#include <QEvent>
#include <QScreen>
#include <QStatusBar>
#include <algorithm>
#include <utility>

namespace olai::ui {
namespace {

/// In pixels.
constexpr int kTitleBarHeight = 32;
constexpr int kLowestWithPanel = 760;
constexpr int kWidestTranscript = 340;
/// Of the window's width or height.
constexpr double kTranscriptShare = 0.26;
constexpr double kUprightTranscriptShare = 0.35;

}  // namespace

WindowFit::WindowFit(QMainWindow& window, QDockWidget& transcript, QWidget& panel,
                     Settings& settings)
    : QObject(&window),
      window_(window),
      transcript_(transcript),
      panel_(panel),
      settings_(settings) {
  connect(transcript.toggleViewAction(), &QAction::triggered, this, [this](bool shown) {
    showsText() = shown;
    settings_.save();
    area_ = Qt::NoDockWidgetArea;
    placeTranscript();
  });
  const auto follow = [this](const QScreen* screen) {
    connect(screen, &QScreen::availableGeometryChanged, this, &WindowFit::fitScreen);
  };
  std::ranges::for_each(QApplication::screens(), follow);
  connect(qApp, &QApplication::screenAdded, this, follow);
  const QRect room = window.screen()->availableGeometry();
  uprightScreen_ = room.height() > room.width();
  window.installEventFilter(this);
  panel.installEventFilter(this);
}

bool& WindowFit::showsText() const {
  return window_.height() > window_.width() ? settings_.showsTextUpright : settings_.showsText;
}

void WindowFit::fitScreen() {
  const QRect room = window_.screen()->availableGeometry().adjusted(0, kTitleBarHeight, 0, 0);
  const bool turned =
      std::exchange(uprightScreen_, room.height() > room.width()) != (room.height() > room.width());
  if (window_.isMaximized() || window_.isFullScreen()) return;
  const QSize size = (turned ? window_.size().transposed() : window_.size()).boundedTo(room.size());
  QRect place(window_.geometry().topLeft(), size);
  place.moveTo(std::clamp(place.x(), room.x(), room.right() + 1 - size.width()),
               std::clamp(place.y(), room.y(), room.bottom() + 1 - size.height()));
  if (place != window_.geometry()) window_.setGeometry(place);
}

bool WindowFit::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  if (watched == &panel_ ? type == QEvent::ShowToParent || type == QEvent::HideToParent
                         : type == QEvent::Resize)
    placeTranscript();
  return false;
}

void WindowFit::placeTranscript() {
  const bool upright = window_.height() > window_.width();
  const Qt::DockWidgetArea area = upright                ? Qt::BottomDockWidgetArea
                                  : settings_.leftHanded ? Qt::LeftDockWidgetArea
                                                         : Qt::RightDockWidgetArea;
  const bool moves = std::exchange(area_, area) != area;
  transcript_.setFloating(false);
  if (window_.dockWidgetArea(&transcript_) != area) window_.addDockWidget(area, &transcript_);
  // The one leaves before the other comes, or the window would grow to hold both.
  if (panel_.isHidden()) window_.statusBar()->hide();
  transcript_.setVisible(showsText() &&
                         (panel_.isHidden() || (!upright && window_.height() >= kLowestWithPanel)));
  window_.statusBar()->setVisible(!panel_.isHidden());
  const int share = static_cast<int>(upright ? kUprightTranscriptShare * window_.height()
                                             : kTranscriptShare * window_.width());
  const int size = upright ? transcript_.height() : transcript_.width();
  // The user may make it as wide as they like, until the window shrinks.
  const bool shrinks = share < std::exchange(share_, share);
  if (moves || !window_.isVisible() || (shrinks && size > 3 * share / 2))
    window_.resizeDocks({&transcript_}, {std::min(share, kWidestTranscript)},
                        upright ? Qt::Vertical : Qt::Horizontal);
}

}  // namespace olai::ui
