#include "ui/page/canvas.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>
#include <algorithm>
#include <utility>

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
    // Pulling the page this share of the view past its end turns it.
    constexpr double kPullToTurn = 0.35;
    const double pull = toViewport(gripped_.corner).y() - centre.y();
    if (scale != 1 || std::abs(pull) < kPullToTurn * viewport()->height()) return;
    turnPage(pull > 0);
    gripped_.corner = toPage(centre);
  });
  connect(input_, &PenInput::tapped, this, [this](QPointF place) {
    gestures_.pointAt({toPage(place).x(), toPage(place).y()}, false);
  });
  gestures_.labelAt = [this](const Point& point) {
    const auto label = std::ranges::find_if(
        labels(), [&](const Label& each) { return each.area.contains(toQt(point)); });
    return label != labels().end() ? label->word : 0;
  };
  painter_.backdrop.improved = [this] { viewport()->update(); };
  session.dropStrokeInHand = [input = QPointer(input_)] { return input && input->cancel(); };
  edgePause_.setSingleShot(true);
  edgePause_.setInterval(kEdgePauseMs);
  connect(&edgePause_, &QTimer::timeout, this, &Canvas::makeRoomToWrite);
  connect(&session, &Session::changed, this, &Canvas::wordsChanged);
  connect(&session, &Session::adopted, this, [this] { fitsPaper_ = true; });
  connect(&session, &Session::pageShown, this, &Canvas::showFromTheTop);
  connect(&session, &Session::selectionChanged, this, &Canvas::selectionChanged);
}

void Canvas::setTool(PageTool tool) {
  gestures_.setTool(tool);
  viewport()->setCursor(tool == PageTool::Lasso ? Qt::ArrowCursor : Qt::CrossCursor);
  hold({});
}

void Canvas::hold(const Selection& selection) {
  gestures_.hold(selection);
  viewport()->update();
  emit heldAreaChanged();
}

QRect Canvas::heldArea() const {
  if (gestures_.held().empty() || isPenDown()) return {};
  const QRectF frame = toQt(gestures_.heldBox().grown(PageGestures::kFrameMargin));
  return QRectF(toViewport(frame.topLeft()), toViewport(frame.bottomRight())).toAlignedRect();
}

void Canvas::markHits(std::vector<olai::Box> all, std::vector<olai::Box> current) {
  painter_.hits = std::move(all);
  painter_.currentHit = std::move(current);
  viewport()->update();
}

void Canvas::reveal(const olai::Box& place) {
  // Hints lie over the foot of the page.
  constexpr double kFoot = 80;
  if (!shownArea().adjusted(0, 0, 0, -kFoot / zoom_).contains(toQt(place.grown(1))))
    scrollBy((toQt(place).center() - shownArea().center()) * zoom_);
}

QPixmap Canvas::pictureOf(const Word& word, QSize room) const {
  return painter_.pictureOf(word, palette(), room, devicePixelRatioF());
}

bool Canvas::isAtEnd(bool forward) const {
  return verticalScrollBar()->value() ==
         (forward ? verticalScrollBar()->maximum() : verticalScrollBar()->minimum());
}

void Canvas::turnPage(bool forward) {
  const std::size_t before = session_.notebook().pageNumber();
  session_.showPage(forward ? before + 1 : before - 1);
  if (session_.notebook().pageNumber() < before)
    verticalScrollBar()->setValue(verticalScrollBar()->maximum());
}

void Canvas::leaf(bool forward) {
  if (isPenDown()) return;
  if (isAtEnd(forward)) return turnPage(forward);
  scrollBy({0, (forward ? 0.9 : -0.9) * viewport()->height()});
}

void Canvas::apply(const Settings& settings) {
  painter_.look = {static_cast<double>(settings.ruling), settings.showGroups,
                   settings.labelsAllWords, settings.showsPhotos};
  painter_.forgetAll();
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
  hold({});
}

QPointF Canvas::toPage(QPointF inViewport) const {
  return (inViewport + QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value())) /
         zoom_;
}

QPointF Canvas::toViewport(QPointF onPage) const { return (onPage - toPage({})) * zoom_; }

void Canvas::setZoom(double zoom, QPointF anchor) {
  const QPointF still = toPage(anchor);
  chosenZoom_ = std::clamp(zoom, kLeastZoom, kMostZoom);
  fitsPaper_ = false;
  applyZoom(chosenZoom_);
  scrollBy(toViewport(still) - anchor);
  emit zoomChanged();
}

void Canvas::applyZoom(double zoom) {
  zoom_ = zoom;
  wordsChanged({});
}

double Canvas::fittingZoom() const {
  constexpr double kLeastFittedZoom = 0.5;
  const olai::Box paper = session_.page().paper();
  if (!paper.empty())
    return fitsPaper_
               ? std::clamp((viewport()->width() - 1) / paper.width(), kLeastZoom, chosenZoom_)
               : chosenZoom_;
  olai::Box page = session_.page().bounds();
  page.add(Point{});
  return std::min(chosenZoom_, std::max(viewport()->width() / (page.width() + kPageMargin + 1),
                                        kLeastFittedZoom));
}

void Canvas::showFromTheTop() {
  // A stroke that began on another page does not belong on this one.
  input_->cancel();
  hold({});
  for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()}) bar->setRange(0, 0);
  applyZoom(fittingZoom());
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
  const olai::Box paper = session_.page().paper();
  const bool right = end.x() > viewport()->width() - kNearRightEdge &&
                     (paper.empty() || paper.right > shownArea().right() + 2 / zoom_);
  const bool down = end.y() > viewport()->height() - kNearBottomEdge &&
                    verticalScrollBarPolicy() != Qt::ScrollBarAlwaysOff;
  const QPointF step(right ? kEdgeScroll * viewport()->width() : 0,
                     down ? kEdgeScroll * viewport()->height() : 0);
  if (paper.empty())
    horizontalScrollBar()->setMaximum(std::max(horizontalScrollBar()->maximum(),
                                               horizontalScrollBar()->value() + qRound(step.x())));
  scrollBy(step);
}

void Canvas::growPage() {
  olai::Box page = session_.page().bounds();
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
  const olai::Box paper = session_.page().paper();
  if (paper.empty()) {
    fit(horizontalScrollBar(), page.left, page.right + kPageMargin, viewport()->width());
    return fit(verticalScrollBar(), page.top, page.bottom + 0.8 * viewport()->height() / zoom_,
               viewport()->height());
  }
  page.add(paper);
  fit(verticalScrollBar(), page.top, page.bottom + kPageMargin, viewport()->height());
  // A sheet with room beside it lies in the middle.
  const double spare = (viewport()->width() / zoom_ - paper.width()) / 2;
  if (spare > 0) page.add(olai::Box{-spare, 0, paper.right + spare - 1 / zoom_, 0});
  const auto left = static_cast<int>(std::max(page.left * zoom_, -1e9));
  horizontalScrollBar()->setRange(
      left,
      std::max(left, static_cast<int>(std::min(page.right * zoom_, 1e9)) - viewport()->width()));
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
  if (event.phase != PenEvent::Phase::Move) emit heldAreaChanged();
  for (const Label& label : labels()) {
    if (label.area.adjusted(-8, -8, 8, 8).contains(place)) viewport()->update();
  }
  if (!wasWriting || (event.phase != PenEvent::Phase::Move && session_.page().words().empty())) {
    viewport()->update();
    return;
  }
  olai::Box fresh = whole;
  const Stroke& trail = gestures_.trail();
  // A new point also moves the smooth line through those before it.
  constexpr std::size_t kPointsMoved = 16;
  for (std::size_t i = trail.size() - std::min(trail.size(), kPointsMoved); i < trail.size(); ++i)
    fresh.add(trail[i]);
  refresh(toQt(fresh.grown(3 * gestures_.brush().lineWidth())));
}

void Canvas::wordsChanged(const std::vector<SharedWord>& words) {
  if (words.empty()) painter_.forgetAll();
  if (words.empty() || session_.page().words().size() <= 1) viewport()->update();
  for (const SharedWord& word : words) {
    painter_.forget(word->id);
    // Its neighbours' labels may have to make way.
    refresh(painter_.look.allWords ? shownArea() : wordArea(*word));
    refresh(selectedArea_);
  }
  if (!gestures_.held().empty()) {
    gestures_.findHeldStrokes();
    viewport()->update();
    emit heldAreaChanged();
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

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
  if (!session_.page().paper().empty() && fittingZoom() != zoom_) applyZoom(fittingZoom());
  growPage();
}

void Canvas::scrollContentsBy(int /*dx*/, int /*dy*/) {
  wheelPastEnd_ = 0;
  viewport()->update();
  emit heldAreaChanged();
}

void Canvas::wheelEvent(QWheelEvent* event) {
  constexpr int kNotch = 120;
  constexpr int kNotchesToTurn = 3;
  const int turn = event->angleDelta().y();
  if (event->modifiers().testFlag(Qt::ControlModifier))
    return setZoom(zoom_ * std::pow(1.1, 1.0 * turn / kNotch), event->position());
  if (turn == 0 || !isAtEnd(turn < 0) || isPenDown()) return QAbstractScrollArea::wheelEvent(event);
  wheelPastEnd_ += turn;
  if (std::abs(wheelPastEnd_) >= kNotchesToTurn * kNotch)
    turnPage(std::exchange(wheelPastEnd_, 0) < 0);
}

void Canvas::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) wordsChanged({});
  QAbstractScrollArea::changeEvent(event);
}

void Canvas::paintEvent(QPaintEvent* event) {
  const PageColours colours(palette());
  QPainter painter(viewport());
  painter.setRenderHint(QPainter::Antialiasing);
  painter.scale(zoom_, zoom_);
  painter.translate(-toPage({}));
  painter_.paint(painter, palette(), zoom_, shownArea(),
                 painter.transform().inverted().mapRect(QRectF(event->rect())));
  if (session_.notebook().isBlank() && gestures_.gesture() == Gesture::None) {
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
