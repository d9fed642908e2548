#include "ui/window/page_overlays.h"

#include <QEvent>
#include <algorithm>

#include "core/document/written_text.h"
#include "ui/page/candidate_bar.h"
#include "ui/page/canvas.h"

namespace olai::ui {
namespace {

/// In pixels.
constexpr int kOverlayMargin = 12;
constexpr int kWidestFoot = 640;
/// In letter heights: room for dots and signs above a line, and how far a word may stray from its
/// line before the bar follows.
constexpr double kRoomForSigns = 1.3;
constexpr double kStrayFromLine = 1.2;

}  // namespace

PageOverlays::PageOverlays(Session& session, Canvas& canvas, CandidateBar& bar, QAction* addPage)
    : QObject(&canvas),
      session_(session),
      canvas_(canvas),
      bar_(bar),
      foot_(new QVBoxLayout(&canvas)),
      end_(new QToolButton(&canvas)) {
  end_->setObjectName("pageAtEnd");
  end_->setText(addPage->text());
  end_->setIcon(addPage->icon());
  end_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  end_->setAutoRaise(true);
  connect(end_, &QToolButton::clicked, this, [this, addPage] {
    session_.showPage(session_.notebook().sheets().size() - 1);
    addPage->trigger();
  });
  for (const auto signal : {&Canvas::heldAreaChanged, &Canvas::restacked})
    connect(&canvas, signal, this, &PageOverlays::placeEnd);
  foot_->setSizeConstraint(QLayout::SetNoConstraint);
  foot_->addStretch(1);
  bar.floatOver(canvas);
  connect(&bar, &CandidateBar::refreshed, this, &PageOverlays::placeBar);
  connect(&canvas, &Canvas::heldAreaChanged, this, &PageOverlays::placeBar);
  canvas.installEventFilter(this);
}

void PageOverlays::addToFoot(QWidget* widget, Qt::Alignment alignment) {
  foot_->addWidget(widget, 0, alignment);
}

bool PageOverlays::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Resize || event->type() == QEvent::Show)
    QTimer::singleShot(0, this, [this] {
      placeBar();
      placeEnd();
    });
  return false;
}

void PageOverlays::placeEnd() {
  const QRect room = canvas_.viewport()->geometry();
  const int top = canvas_.endOfPages().value_or(room.bottom()) + kOverlayMargin;
  end_->setGeometry({{room.center().x() - end_->sizeHint().width() / 2, top}, end_->sizeHint()});
  end_->setVisible(end_->geometry().bottom() < room.bottom() && !session_.notebook().isBlank());
}

void PageOverlays::placeBar() {
  // Nothing moves under the pen, and a stroke that has yet to be read has no word.
  if (canvas_.isPenDown() || (session_.isWriting() && !session_.isSettled())) return;
  const QRect room =
      canvas_.viewport()->geometry().adjusted(kSpacing, kSpacing, -kSpacing, -kSpacing);
  const SharedWord word = session_.selectedWord();
  const QRectF ink =
      word ? QRectF(canvas_.toViewport({word->place.box.left, word->place.box.top}),
                    canvas_.toViewport({word->place.box.right, word->place.box.bottom}))
           : QRectF();
  const bool isShown = word && bar_.isWanted() && canvas_.heldArea().isEmpty() &&
                       ink.bottom() > 0 && ink.top() < room.bottom();
  int footMargin = kOverlayMargin;
  if (isShown) {
    const double letter = canvas_.zoom() * std::max(word->place.unit, kUsualLetter);
    if (!lineTop_ || ink.top() < *lineTop_ || ink.top() > *lineTop_ + kStrayFromLine * letter)
      lineTop_ = ink.top();
    bar_.fitInto(room.width());
    const int above = qRound(*lineTop_ - kRoomForSigns * letter) - bar_.height();
    const bool isAtFoot = above < room.top();
    const int left =
        isAtFoot ? room.center().x() - bar_.width() / 2 : qRound(ink.left()) - bar_.width() / 4;
    bar_.move(std::clamp(left, room.left(), std::max(room.left(), room.right() - bar_.width())),
              isAtFoot ? room.bottom() - bar_.height() - kSpacing : above);
    if (isAtFoot) footMargin += bar_.height() + kSpacing;
  } else {
    lineTop_.reset();
  }
  bar_.setVisible(isShown);
  const int side = std::max(kOverlayMargin, (room.width() - kWidestFoot) / 2);
  foot_->setContentsMargins(room.left() + side, 0, canvas_.width() - room.right() + side,
                            footMargin);
}

}  // namespace olai::ui
