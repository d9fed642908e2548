#include "ui/page/canvas.h"

#include <QMetaMethod>
#include <QPaintEvent>
#include <QPainter>
#include <QScrollBar>
#include <algorithm>
#include <utility>

#include "core/document/selection_edits.h"
#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"
#include "ui/pen/palm_guard.h"

namespace olai::ui {
namespace {

using Gesture = PageGestures::Gesture;

/// A stroke near an edge makes the page scroll once the pen has rested this long.
constexpr int kEdgePauseMs = 600;
constexpr int kScrollingRestMs = 120;
constexpr int kLongPressMs = 700;
/// In pixels: how far a long press may slip, how near an edge a drag scrolls, and by how much in
/// each step.
constexpr double kPressSlip = 6;
constexpr double kDragEdge = 28;
constexpr int kDragStep = 12;
constexpr int kDragStepMs = 16;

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
    sincePress_.start();
  });
  connect(input_, &PenInput::dragged, this, [this](QPointF centre, double scale) {
    if (scale != 1 && gripped_.zoom * scale != zoom_) setZoom(gripped_.zoom * scale);
    holdAt(gripped_.corner, centre);
    scrollingRest_.start();
  });
  connect(input_, &PenInput::tapped, this, [this](QPointF place) {
    openInPlace(pageAt(place.y()));
    if (!takeLongPress(place)) gestures_.pointAt({toPage(place).x(), toPage(place).y()}, false);
  });
  for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()}) bar->setSingleStep(40);
  scrollingRest_.setSingleShot(true);
  scrollingRest_.setInterval(kScrollingRestMs);
  connect(verticalScrollBar(), &QScrollBar::actionTriggered, this,
          [this] { scrollingRest_.start(); });
  connect(&scrollingRest_, &QTimer::timeout, this, &Canvas::followScrolling);
  connect(&dragScrolling_, &QTimer::timeout, this, &Canvas::scrollUnderDrag);
  stills_.made = [this](const Sheet& sheet, const PageStack::Shape& shape) {
    stack_.setShape(sheet, shape);
    restack();
    viewport()->update();
    emit heldAreaChanged();
  };
  gestures_.labelAt = [this](const Point& point) {
    const auto label = std::ranges::find_if(
        labels(), [&](const Label& each) { return each.area.contains(toQt(point)); });
    return label != labels().end() ? label->word : 0;
  };
  painter_.backdrop.improved = [this] {
    viewport()->update();
    emit photoImproved();
  };
  session.dropStrokeInHand = [input = QPointer(input_)] { return input && input->cancel(); };
  edgePause_.setSingleShot(true);
  edgePause_.setInterval(kEdgePauseMs);
  connect(&edgePause_, &QTimer::timeout, this, &Canvas::makeRoomToWrite);
  connect(&session, &Session::changed, this, &Canvas::wordsChanged);
  connect(&session, &Session::adopted, this, [this] {
    fit_.fitsPaper = true;
    stack_.forgetShapes();
  });
  connect(&session, &Session::pagesChanged, this, [this] { wordsChanged({}); });
  connect(&session, &Session::pageShown, this, &Canvas::showFromTheTop);
  connect(&session, &Session::selectionChanged, this, &Canvas::selectionChanged);
  restack();
}

void Canvas::setTool(PageTool tool) {
  gestures_.setTool(tool);
  viewport()->setCursor(tool == PageTool::Lasso  ? Qt::ArrowCursor
                        : tool == PageTool::Room ? Qt::SplitVCursor
                                                 : Qt::CrossCursor);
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

QPixmap Canvas::pictureOf(const Word& word, QSize room) const {
  return painter_.pictureOf(word, palette(), room, devicePixelRatioF());
}

void Canvas::apply(const Settings& settings) {
  painter_.look = {static_cast<double>(settings.ruling), settings.showGroups,
                   settings.coloursGroups, settings.labelsAllWords, settings.showsPhotos};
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

void Canvas::refresh(const QRectF& onPage) {
  const QRectF area =
      QRectF(toViewport(onPage.topLeft()), toViewport(onPage.bottomRight())).adjusted(-2, -2, 2, 2);
  viewport()->update((area & viewport()->rect()).toAlignedRect());
}

bool Canvas::takeLongPress(QPointF place) {
  // While a word is being written, a slow tap is its dot.
  const SharedWord word = session_.isWriting() ? session_.selectedWord() : nullptr;
  if (sincePress_.elapsed() < kLongPressMs || (word && wordArea(*word).contains(toPage(place))) ||
      !isSignalConnected(QMetaMethod::fromSignal(&Canvas::longPressed)))
    return false;
  QTimer::singleShot(0, this, [this, place] { emit longPressed(place); });
  return true;
}

void Canvas::scrollUnderDrag() {
  if (gestures_.gesture() != Gesture::Dragging) return dragScrolling_.stop();
  const double y = lastPen_.position.y();
  if (lastPen_.phase != PenEvent::Phase::Move ||
      (y > kDragEdge && y < viewport()->height() - kDragEdge))
    return;
  scrollBy({0, 1.0 * (y <= kDragEdge ? -kDragStep : kDragStep)});
  handlePen(PenEvent(lastPen_));
}

bool Canvas::dropOnOtherPage(const PenEvent& event) {
  const std::size_t other = pageAt(event.position.y());
  const std::size_t own = session_.notebook().pageNumber();
  if (gestures_.gesture() != Gesture::Dragging || other == own) return false;
  const Selection moved = gestures_.held();
  const NotePage excerpt = excerptOf(session_.page(), moved);
  const QPointF grip = toQt(gestures_.trail().front());
  gestures_.handle({.phase = PenEvent::Phase::Cancel, .position = {}}, {}, zoom_, {});
  // The copy comes first, so that a page that cannot be opened costs no ink. The words keep their
  // ids for as long as their page is held.
  const SharedPage kept = session_.notebook().sheet()->page();
  const std::size_t steps = session_.notebook().stepsDone();
  openInPlace(other);
  if (session_.notebook().pageNumber() != other) return true;
  const QPointF way = toPage(event.position) - grip;
  const olai::Box ink = excerpt.bounds();
  session_.edit([&](NotePage& page) {
    return paste(page, excerpt, std::max(way.x(), -ink.left), std::max(way.y(), -ink.top));
  });
  openInPlace(own);
  session_.edit([&](NotePage& page) { return eraseStrokes(page, moved); });
  session_.joinStepsAfter(steps);
  openInPlace(other);
  return true;
}

void Canvas::handlePen(const PenEvent& given) {
  PenEvent event = lastPen_ = given;
  if (event.phase == PenEvent::Phase::Down) {
    openInPlace(pageAt(event.position.y()));
    sincePress_.start();
  }
  const bool isAtRest = event.phase == PenEvent::Phase::Up &&
                        boundsOf(gestures_.trail()).extent() * zoom_ < kPressSlip;
  if (event.phase == PenEvent::Phase::Up &&
      (dropOnOtherPage(event) || (isAtRest && takeLongPress(event.position))))
    event.phase = PenEvent::Phase::Cancel;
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
    if (gestures_.gesture() == Gesture::Dragging) dragScrolling_.start(kDragStepMs);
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
  restack();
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

void Canvas::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) wordsChanged({});
  QAbstractScrollArea::changeEvent(event);
}

void Canvas::paintEvent(QPaintEvent* event) {
  const PageColours colours(palette());
  QPainter painter(viewport());
  paintOtherPages(painter, event->rect());
  const std::size_t open = session_.notebook().pageNumber();
  const QRect own = areaOfPage(open) & event->rect();
  if (painter_.awaitsPhoto(zoom_ * devicePixelRatioF()) && !isPenDown() &&
      stills_.of(*session_.notebook().sheet()) != nullptr)
    return paintStill(painter, open);
  QTransform view;
  view.scale(zoom_, zoom_).translate(-toPage({}).x(), -toPage({}).y());
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setClipRect(own);
  painter.setTransform(view);
  if (!own.isEmpty())
    painter_.paint(painter, palette(), zoom_, shownArea(), view.inverted().mapRect(QRectF(own)));
  // What the pen holds may be on its way to another page.
  painter.setClipping(false);
  painter_.paintGesture(painter, palette(), zoom_, view.inverted().mapRect(QRectF(event->rect())));
  painter.resetTransform();
  for (std::size_t number = pageAt(0) + 1; number <= pageAt(viewport()->height()); ++number) {
    if (stack_.pages()[number].shape.paper.empty())
      painter.fillRect(0, areaOfPage(number).top() - 3, viewport()->width(), 6, colours.desk);
  }
  if (session_.notebook().isBlank() && gestures_.gesture() == Gesture::None) {
    painter.setPen(colours.faint);
    QFont large = font();
    large.setPointSizeF(1.3 * large.pointSizeF());
    painter.setFont(large);
    painter.drawText(viewport()->rect().adjusted(40, 10, -40, -10),
                     Qt::AlignCenter | Qt::TextWordWrap, hint_);
  }
}

}  // namespace olai::ui
