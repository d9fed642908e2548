#include "ui/page/canvas.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>
#include <algorithm>

#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"
#include "ui/pen/palm_guard.h"

namespace olai::ui {
namespace {

using Gesture = PageGestures::Gesture;

constexpr double kLeastZoom = 0.25;
constexpr double kMostZoom = 4;
/// In pixels: room beside the writing, and how near an edge a stroke makes the page scroll.
constexpr double kPageMargin = 42;
constexpr double kNearRightEdge = 40;
constexpr double kNearBottomEdge = 50;
/// It scrolls once the pen has rested this long, and by this share of the view.
constexpr int kEdgePauseMs = 600;
constexpr double kEdgeScroll = 0.35;

double toHundredths(double value) { return std::round(value * 100) / 100; }

}  // namespace

Canvas::Canvas(Session& session, QWidget* parent)
    : QAbstractScrollArea(parent),
      session_(session),
      gestures_(session),
      painter_(session, gestures_),
      input_(new PenInput(viewport())) {
  setAccessibleName(tr("Writing page"));
  setFrameShape(QFrame::NoFrame);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
  setTool(PageTool::Pen);
  connect(input_, &PenInput::pen, this, &Canvas::handlePen);
  connect(input_, &PenInput::gripped, this, [this](QPointF centre) {
    gripped_ = {toPage(centre), zoom_};
  });
  connect(input_, &PenInput::dragged, this, [this](QPointF centre, double scale) {
    if (gripped_.zoom * scale != zoom_) setZoom(gripped_.zoom * scale);
    holdAt(gripped_.corner, centre);
  });
  connect(input_, &PenInput::tapped, this, [this](QPointF place) {
    gestures_.pointAt({toPage(place).x(), toPage(place).y()}, false);
  });
  gestures_.labelAt = [this](const Point& point) {
    const auto label = std::ranges::find_if(
        labels(), [&](const Label& each) { return each.area.contains(toQt(point)); });
    return label != labels().end() ? label->word : 0;
  };
  session.dropStrokeInHand = [input = QPointer(input_)] { return input && input->cancel(); };
  edgePause_.setSingleShot(true);
  edgePause_.setInterval(kEdgePauseMs);
  connect(&edgePause_, &QTimer::timeout, this, &Canvas::makeRoomToWrite);
  connect(&session, &Session::changed, this, &Canvas::wordsChanged);
  connect(&session, &Session::adopted, this, &Canvas::showFromTheTop);
  connect(&session, &Session::selectionChanged, this, &Canvas::selectionChanged);
}

void Canvas::setTool(PageTool tool) {
  gestures_.setTool(tool);
  viewport()->setCursor(tool == PageTool::Lasso ? Qt::ArrowCursor : Qt::CrossCursor);
  viewport()->update();
}

void Canvas::apply(const Settings& settings) {
  painter_.look = {static_cast<double>(settings.ruling), settings.showGroups,
                   settings.labelsAllWords};
  input_->setFingersDraw(settings.fingersDraw());
  gestures_.setBarrelTool(settings.barrel == "lasso" ? PageTool::Lasso : PageTool::Eraser);
  // Only the scroll bar changes sides.
  setLayoutDirection(settings.leftHanded ? Qt::RightToLeft : Qt::LeftToRight);
  horizontalScrollBar()->setLayoutDirection(Qt::LeftToRight);
  viewport()->setLayoutDirection(Qt::LeftToRight);
  viewport()->update();
}

void Canvas::guardWith(const PalmGuard& guard) {
  input_->guardWith(guard);
  connect(&guard, &PalmGuard::touchBegan, this, [this] {
    beforeTouch_ = {toPage({}), zoom_};
    momentBeforeTouch_ = session_.now();
  });
  connect(&guard, &PalmGuard::takeBack, this, [this] {
    session_.goBackTo(momentBeforeTouch_);
    if (zoom_ != beforeTouch_.zoom) setZoom(beforeTouch_.zoom);
    holdAt(beforeTouch_.corner, {});
  });
}

void Canvas::setHint(const QString& hint) {
  hint_ = hint;
  setAccessibleDescription(hint);
  viewport()->update();
}

void Canvas::deleteSelection() {
  gestures_.deleteSelection();
  viewport()->update();
}

QPointF Canvas::toPage(QPointF inViewport) const {
  return (inViewport + QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value())) /
         zoom_;
}

QPointF Canvas::toViewport(QPointF onPage) const { return (onPage - toPage({})) * zoom_; }

void Canvas::setZoom(double zoom, QPointF anchor) {
  const QPointF still = toPage(anchor);
  chosenZoom_ = std::clamp(zoom, kLeastZoom, kMostZoom);
  applyZoom(chosenZoom_);
  scrollBy(toViewport(still) - anchor);
  emit zoomChanged();
}

void Canvas::applyZoom(double zoom) {
  zoom_ = zoom;
  wordsChanged({});
}

void Canvas::showFromTheTop() {
  constexpr double kLeastFittedZoom = 0.5;
  olai::Box page = session_.document().bounds();
  page.add(Point{});
  const double fitting = viewport()->width() / (page.width() + kPageMargin + 1);
  for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()}) bar->setRange(0, 0);
  applyZoom(std::min(chosenZoom_, std::max(fitting, kLeastFittedZoom)));
  for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
    bar->setValue(bar->minimum());
}

void Canvas::scrollBy(QPointF pixels) {
  horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(pixels.x()));
  verticalScrollBar()->setValue(verticalScrollBar()->value() + qRound(pixels.y()));
}

void Canvas::holdAt(QPointF onPage, QPointF inViewport) {
  scrollBy(toViewport(onPage) - inViewport);
}

QRectF Canvas::shownArea() const { return {toPage({}), toPage(viewport()->rect().bottomRight())}; }

void Canvas::makeRoomToWrite() {
  const QPointF end = toViewport({lastStroke_.right, lastStroke_.bottom});
  const bool right = end.x() > viewport()->width() - kNearRightEdge;
  const bool down = end.y() > viewport()->height() - kNearBottomEdge &&
                    verticalScrollBarPolicy() != Qt::ScrollBarAlwaysOff;
  const QPointF step(right ? kEdgeScroll * viewport()->width() : 0,
                     down ? kEdgeScroll * viewport()->height() : 0);
  horizontalScrollBar()->setMaximum(std::max(horizontalScrollBar()->maximum(),
                                             horizontalScrollBar()->value() + qRound(step.x())));
  scrollBy(step);
}

void Canvas::growPage() {
  olai::Box page = session_.document().bounds();
  page.add(Point{});
  const auto fit = [&](QScrollBar* bar, double from, double to, int visible) {
    const auto pixels = [&](double value) {
      return static_cast<int>(std::clamp(value * zoom_, -1e9, 1e9));
    };
    // It never shrinks under the pen.
    bar->setRange(std::min(pixels(from), bar->value()),
                  std::max({pixels(to) - visible, bar->value(), 0}));
    bar->setPageStep(visible);
    bar->setSingleStep(40);
  };
  fit(horizontalScrollBar(), page.left, page.right + kPageMargin, viewport()->width());
  fit(verticalScrollBar(), page.top, page.bottom + 0.8 * viewport()->height() / zoom_,
      viewport()->height());
}

void Canvas::refresh(const QRectF& onPage) {
  const QRectF area =
      QRectF(toViewport(onPage.topLeft()), toViewport(onPage.bottomRight())).adjusted(-2, -2, 2, 2);
  viewport()->update((area & viewport()->rect()).toAlignedRect());
}

void Canvas::handlePen(const PenEvent& event) {
  const bool wasWriting = gestures_.gesture() == Gesture::Writing;
  const olai::Box whole =
      event.phase == PenEvent::Phase::Move ? olai::Box() : boundsOf(gestures_.trail());
  const QPointF place = toPage(event.position);
  gestures_.handle(
      event,
      {toHundredths(place.x()), toHundredths(place.y()), event.time, toHundredths(event.pressure)},
      zoom_, shownArea());
  if (event.phase == PenEvent::Phase::Down) {
    // The page never moves under a pen that is writing.
    edgePause_.stop();
    setFocus();
    session_.reading().setPenDown(true);
    emit penDown();
  } else if (event.phase != PenEvent::Phase::Move) {
    lastStroke_ = whole;
    if (wasWriting && session_.isWriting() && event.phase == PenEvent::Phase::Up)
      edgePause_.start();
    session_.reading().setPenDown(false);
    emit penUp();
  }
  for (const Label& label : labels()) {
    if (label.area.adjusted(-8, -8, 8, 8).contains(place)) viewport()->update();
  }
  if (!wasWriting ||
      (event.phase != PenEvent::Phase::Move && session_.document().words().empty())) {
    viewport()->update();
    return;
  }
  olai::Box fresh = whole;
  const Stroke& trail = gestures_.trail();
  // A new point also moves the smooth line through those before it.
  constexpr std::size_t kPointsMoved = 16;
  for (std::size_t i = trail.size() - std::min(trail.size(), kPointsMoved); i < trail.size(); ++i)
    fresh.add(trail[i]);
  refresh(toQt(fresh.grown(3 * kPenWidth)));
}

void Canvas::wordsChanged(const std::vector<SharedWord>& words) {
  if (words.empty()) painter_.forgetAll();
  if (words.empty() || session_.document().words().size() <= 1) viewport()->update();
  for (const SharedWord& word : words) {
    painter_.forget(word->id);
    // Its neighbours' labels may have to make way.
    refresh(painter_.look.allWords ? shownArea() : wordArea(*word));
    refresh(selectedArea_);
    if (gestures_.gesture() == Gesture::None && gestures_.held().contains(word->id) &&
        !session_.document().find(word->id)) {
      gestures_.dropSelection();
      viewport()->update();
    }
  }
  growPage();
}

void Canvas::selectionChanged() {
  const QRectF before = selectedArea_;
  const SharedWord word = session_.selectedWord();
  selectedArea_ = word ? wordArea(*word) : QRectF();
  refresh(before);
  refresh(selectedArea_);
  const QRectF visible = shownArea();
  if (word && before != selectedArea_ && gestures_.gesture() == Gesture::None &&
      !session_.isWriting() && !visible.intersects(toQt(word->place.box.grown(1)))) {
    scrollBy((selectedArea_.center() - visible.center()) * zoom_);
  }
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) { growPage(); }
void Canvas::scrollContentsBy(int /*dx*/, int /*dy*/) { viewport()->update(); }

void Canvas::wheelEvent(QWheelEvent* event) {
  if (!event->modifiers().testFlag(Qt::ControlModifier))
    return QAbstractScrollArea::wheelEvent(event);
  setZoom(zoom_ * std::pow(1.1, event->angleDelta().y() / 120.0), event->position());
}

void Canvas::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) wordsChanged({});
  QAbstractScrollArea::changeEvent(event);
}

void Canvas::paintEvent(QPaintEvent* event) {
  const PageColours colours(palette());
  const Document& document = session_.document();
  QPainter painter(viewport());
  painter.fillRect(event->rect(), colours.paper);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.scale(zoom_, zoom_);
  painter.translate(-toPage({}));
  painter_.paint(painter, palette(), zoom_, shownArea(),
                 painter.transform().inverted().mapRect(QRectF(event->rect())));
  if (document.words().empty() && gestures_.gesture() == Gesture::None) {
    painter.resetTransform();
    painter.setPen(colours.faint);
    QFont large = font();
    large.setPointSizeF(1.3 * large.pointSizeF());
    painter.setFont(large);
    painter.drawText(viewport()->rect().adjusted(40, 10, -40, -10),
                     Qt::AlignCenter | Qt::TextWordWrap, hint_);
  }
}

}  // namespace olai::ui
