#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>
#include <algorithm>
#include <utility>

#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"
#include "ui/page/canvas.h"

namespace olai::ui {
namespace {

constexpr double kMostZoom = 4;
/// In pixels: how near an edge a stroke makes the page scroll, and the room after the last sheet.
constexpr double kNearRightEdge = 40;
constexpr double kNearBottomEdge = 50;
constexpr int kRoomAtEnd = 2 * kFingerSize;
/// Of the view: how far it scrolls then.
constexpr double kEdgeScroll = 0.35;
/// Another page is opened once this one shows less than this share of what it could.
constexpr double kLeastShareShown = 0.3;

}  // namespace

QPointF Canvas::toPage(QPointF inViewport) const {
  return (inViewport +
          QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value() - origin_)) /
         zoom_;
}

QPointF Canvas::toViewport(QPointF onPage) const { return (onPage - toPage({})) * zoom_; }

QRectF Canvas::shownArea() const { return {toPage({}), toPage(viewport()->rect().bottomRight())}; }

std::size_t Canvas::pageAt(double y) const {
  return stack_.pageAt(y + verticalScrollBar()->value());
}

QRect Canvas::areaOfPage(std::size_t number) const {
  const PageStack::Slot& slot = stack_.pages()[number];
  const int scrolled = verticalScrollBar()->value();
  const int top = number == 0 ? 0 : std::max(slot.top - scrolled, 0);
  const int bottom = number + 1 == stack_.pages().size()
                         ? viewport()->height()
                         : std::min(slot.bottom - scrolled, viewport()->height());
  return {0, top, viewport()->width(), std::max(bottom - top, 0)};
}

QPoint Canvas::originOfPage(std::size_t number) const {
  const PageStack::Slot& slot = stack_.pages()[number];
  const int spare =
      viewport()->width() -
      qRound(slot.shape.paper.empty() ? viewport()->width() : slot.shape.paper.width() * slot.zoom);
  return {spare > 0 ? spare / 2 : std::clamp(-horizontalScrollBar()->value(), spare, 0),
          slot.origin - verticalScrollBar()->value()};
}

std::optional<int> Canvas::endOfPages() const {
  const PageStack::Slot& last = stack_.pages().back();
  if (last.shape.paper.empty()) return std::nullopt;
  return last.bottom - verticalScrollBar()->value();
}

void Canvas::setZoom(double zoom, QPointF anchor) {
  const QPointF still = toPage(anchor);
  fit_.chosenZoom = std::clamp(zoom, PageStack::kLeastZoom, kMostZoom);
  fit_.fitsPaper = false;
  applyZoom(fit_.chosenZoom);
  scrollBy(toViewport(still) - anchor);
  emit zoomChanged();
}

void Canvas::applyZoom(double zoom) {
  zoom_ = zoom;
  wordsChanged({});
}

void Canvas::restack() {
  const Notebook& notebook = session_.notebook();
  QScrollBar& down = *verticalScrollBar();
  QScrollBar& across = *horizontalScrollBar();
  std::optional<int> left;
  if (std::exchange(shownSheet_, notebook.sheet()->id()) != shownSheet_ && isOpeningInPlace_) {
    origin_ = stack_.pages()[notebook.pageNumber()].origin;
    zoom_ = stack_.pages()[notebook.pageNumber()].zoom;
    left = -originOfPage(notebook.pageNumber()).x();
  }
  fit_.view = viewport()->size();
  stack_.arrange(notebook, fit_, zoom_);
  const PageStack::Slot open = stack_.pages()[notebook.pageNumber()];
  // The open page stays where it is, and never shrinks under the pen.
  const int top = down.value() + open.origin - std::exchange(origin_, open.origin);
  const int end = stack_.pages().back().bottom + (endOfPages() ? kRoomAtEnd : 0);
  down.setRange(std::min(top, 0), std::max({end - fit_.view.height(), top, 0}));
  down.setValue(top);
  down.setPageStep(fit_.view.height());

  olai::Box page = open.shape.extent();
  const double spare = (fit_.view.width() / zoom_ - open.shape.paper.width()) / 2;
  const auto pixels = [&](double value) {
    return static_cast<int>(std::clamp(value * zoom_, -1e9, 1e9));
  };
  if (open.shape.paper.empty()) {
    const int now = left.value_or(across.value());
    across.setRange(
        std::min(pixels(page.left), now),
        std::max({pixels(page.right + PageStack::kMargin) - fit_.view.width(), now, 0}));
  } else {
    // A sheet with room beside it lies in the middle.
    if (spare > 0) page.add(olai::Box{-spare, 0, open.shape.paper.right + spare - 1 / zoom_, 0});
    across.setRange(pixels(page.left),
                    std::max(pixels(page.left), pixels(page.right) - fit_.view.width()));
  }
  if (left) across.setValue(*left);
  across.setPageStep(fit_.view.width());
  emit restacked();
}

void Canvas::showFromTheTop() {
  hold({});
  if (isOpeningInPlace_) return;
  // A stroke that began on another page does not belong on this one.
  input_->cancel();
  horizontalScrollBar()->setRange(0, 0);
  applyZoom(fit_.zoomFor(PageStack::Shape::of(session_.page())));
  const int top = stack_.pages()[session_.notebook().pageNumber()].top;
  verticalScrollBar()->setRange(top, top);
  restack();
  horizontalScrollBar()->setValue(horizontalScrollBar()->minimum());
}

void Canvas::openInPlace(std::size_t number) {
  if (number == session_.notebook().pageNumber()) return;
  stills_.standIn(session_.notebook().sheet(),
                  {viewport()->grab().toImage(),
                   {toPage({}), toPage(QPointF(viewport()->width(), viewport()->height()))}});
  const QPointF held = toViewport(gripped_.corner);
  isOpeningInPlace_ = true;
  session_.showPage(number);
  isOpeningInPlace_ = false;
  gripped_ = {toPage(held), zoom_};
}

void Canvas::followScrolling() {
  if (isPenDown() || !isVisible() || isBehindDialog(*this)) return;
  const PageStack::Slot& open = stack_.pages()[session_.notebook().pageNumber()];
  const int most = std::min(viewport()->height(), open.bottom - open.top);
  if (areaOfPage(session_.notebook().pageNumber()).height() < kLeastShareShown * most)
    openInPlace(pageAt(viewport()->height() / 2.0));
  const olai::Box ink = session_.page().bounds();
  if (!ink.empty())
    emit scrolled(
        std::clamp((shownArea().top() - ink.top) / std::max(ink.height(), 1.0), 0.0, 1.0));
}

void Canvas::scrollBy(QPointF pixels) {
  horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(pixels.x()));
  verticalScrollBar()->setValue(verticalScrollBar()->value() + qRound(pixels.y()));
}

void Canvas::holdAt(QPointF onPage, QPointF inViewport) {
  scrollBy(toViewport(onPage) - inViewport);
}

void Canvas::reveal(const olai::Box& place) {
  // Hints lie over the foot of the page.
  constexpr double kFoot = 80;
  if (!shownArea().adjusted(0, 0, 0, -kFoot / zoom_).contains(toQt(place.grown(1))))
    scrollBy((toQt(place).center() - shownArea().center()) * zoom_);
}

void Canvas::leaf(bool forward) {
  if (isPenDown()) return;
  scrollBy({0, (forward ? 0.9 : -0.9) * viewport()->height()});
  followScrolling();
}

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

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
  fit_.view = viewport()->size();
  const PageStack::Shape shape = PageStack::Shape::of(session_.page());
  if (!shape.paper.empty() && fit_.zoomFor(shape) != zoom_) applyZoom(fit_.zoomFor(shape));
  restack();
}

void Canvas::scrollContentsBy(int /*dx*/, int /*dy*/) {
  viewport()->update();
  emit heldAreaChanged();
}

void Canvas::wheelEvent(QWheelEvent* event) {
  constexpr int kNotch = 120;
  if (event->modifiers().testFlag(Qt::ControlModifier))
    return setZoom(zoom_ * std::pow(1.1, 1.0 * event->angleDelta().y() / kNotch),
                   event->position());
  QAbstractScrollArea::wheelEvent(event);
}

void Canvas::paintOtherPages(QPainter& painter, const QRect& exposed) {
  const Notebook& notebook = session_.notebook();
  const std::size_t first = pageAt(0);
  const std::size_t last = pageAt(viewport()->height());
  Notebook::Sheets wanted;
  const auto want = [&](std::size_t number) {
    if (number < notebook.sheets().size() && number != notebook.pageNumber())
      wanted.push_back(notebook.sheets()[number]);
  };
  for (std::size_t number = first; number <= last; ++number) {
    want(number);
    if (number != notebook.pageNumber() && areaOfPage(number).intersects(exposed))
      paintStill(painter, number);
  }
  want(last + 1);
  want(first - 1);
  stills_.want(std::move(wanted), *notebook.sheet(),
               {fit_, painter_.look, palette(), devicePixelRatioF()});
}

void Canvas::paintStill(QPainter& painter, std::size_t number) const {
  const PageStack::Slot& slot = stack_.pages()[number];
  const PageColours colours(palette());
  const auto inViewport = [&](const QRectF& onPage) {
    return QRectF(originOfPage(number) + onPage.topLeft() * slot.zoom, onPage.size() * slot.zoom)
        .toRect();
  };
  const QRect area = areaOfPage(number);
  painter.save();
  painter.setClipRect(area);
  painter.fillRect(area, slot.shape.paper.empty() ? colours.paper : colours.desk);
  if (const PageStills::Still* still = stills_.of(*session_.notebook().sheets()[number])) {
    painter.drawImage(inViewport(still->area), still->image);
  } else {
    painter.fillRect(inViewport(toQt(slot.shape.paper)), colours.paper);
  }
  painter.restore();
}

}  // namespace olai::ui
