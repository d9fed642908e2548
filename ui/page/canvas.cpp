#include "ui/page/canvas.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

using Gesture = PageGestures::Gesture;

constexpr double kRuleSpacing = 120;
constexpr double kLeastZoom = 0.25;
constexpr double kMostZoom = 4;
constexpr std::size_t kMostPictures = 600;

double toHundredths(double value) { return std::round(value * 100) / 100; }

}  // namespace

Canvas::Canvas(Session& session, QWidget* parent)
    : QAbstractScrollArea(parent), session_(session), gestures_(session) {
  setAccessibleName(tr("Writing page"));
  setFrameShape(QFrame::NoFrame);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
  setTool(PageTool::Pen);
  const auto* input = new PenInput(viewport());
  connect(input, &PenInput::pen, this, &Canvas::handlePen);
  connect(input, &PenInput::pinched, this, [this](QPointF shift, double scale, QPointF centre) {
    if (std::abs(scale - 1) > 0.01) setZoom(zoom_ * scale, centre);
    scrollBy(-shift);
  });
  connect(&session, &Session::changed, this, &Canvas::wordsChanged);
  connect(&session, &Session::adopted, this, &Canvas::showFromTheTop);
  connect(&session, &Session::selectionChanged, this, &Canvas::selectionChanged);
}

void Canvas::setTool(PageTool tool) {
  gestures_.setTool(tool);
  viewport()->setCursor(tool == PageTool::Lasso ? Qt::ArrowCursor : Qt::CrossCursor);
  viewport()->update();
}

void Canvas::setShowGroups(bool shown) {
  showGroups_ = shown;
  wordsChanged({});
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
  const double fitting = viewport()->width() / (page.width() + kUsualLetterHeight + 1);
  for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()}) bar->setRange(0, 0);
  applyZoom(std::min(chosenZoom_, std::max(fitting, kLeastFittedZoom)));
  for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
    bar->setValue(bar->minimum());
}

void Canvas::scrollBy(QPointF pixels) {
  horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(pixels.x()));
  verticalScrollBar()->setValue(verticalScrollBar()->value() + qRound(pixels.y()));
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
  fit(horizontalScrollBar(), page.left, page.right + kUsualLetterHeight, viewport()->width());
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
      event.phase,
      {toHundredths(place.x()), toHundredths(place.y()), event.time, toHundredths(event.pressure)},
      event.eraser, zoom_);
  if (event.phase == PenEvent::Phase::Down) setFocus();
  if (!wasWriting ||
      (event.phase != PenEvent::Phase::Move && session_.document().words().empty())) {
    viewport()->update();
    return;
  }
  olai::Box fresh = whole;
  const Stroke& trail = gestures_.trail();
  for (std::size_t i = trail.size() - std::min<std::size_t>(trail.size(), 3); i < trail.size(); ++i)
    fresh.add(trail[i]);
  refresh(toQt(fresh.grown(3 * kPenWidth)));
}

void Canvas::wordsChanged(const std::vector<SharedWord>& words) {
  if (words.empty()) pictures_.clear();
  if (words.empty() || session_.document().words().size() <= 1) viewport()->update();
  for (const SharedWord& word : words) {
    pictures_.erase(word->id);
    refresh(wordArea(*word));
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
  const QRectF visible(toPage({}), toPage(viewport()->rect().bottomRight()));
  if (word && before != selectedArea_ && gestures_.gesture() == Gesture::None &&
      !visible.intersects(toQt(word->place.box.grown(1)))) {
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
  const QRectF visible = painter.transform().inverted().mapRect(QRectF(event->rect()));
  paintRules(painter, visible, colours);
  paintSelection(painter, colours);
  if (pictures_.size() > kMostPictures) pictures_.clear();
  for (const auto& [id, word] : document.words()) {
    if (wordArea(*word).intersects(visible) && !gestures_.held().contains(id))
      paintCached(painter, *word, colours);
  }
  paintGesture(painter, visible, colours);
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

void Canvas::paintRules(QPainter& painter, const QRectF& visible,
                        const PageColours& colours) const {
  painter.setPen(QPen(colours.rule, 1 / zoom_));
  const double first = std::floor(visible.top() / kRuleSpacing);
  for (int row = 0; row < visible.height() / kRuleSpacing + 2; ++row) {
    const double y = (first + row) * kRuleSpacing - kRuleSpacing / 4;
    painter.drawLine(QPointF(visible.left(), y), QPointF(visible.right(), y));
  }
}

void Canvas::paintCached(QPainter& painter, const Word& word, const PageColours& colours) {
  constexpr double kMostPixels = 2e6;
  const double ratio = devicePixelRatioF();
  const double scale = zoom_ * ratio;
  const QRectF area = wordArea(word);
  if (area.width() * area.height() * scale * scale > kMostPixels)
    return paintWord(painter, session_.document(), word, colours, showGroups_);
  // On whole device pixels, so that the copy is exactly where the pen was.
  const QRect pixels = QRectF(area.topLeft() * scale, area.size() * scale).toAlignedRect();
  QPixmap& picture = pictures_[word.id];
  if (picture.size() != pixels.size()) {
    picture = QPixmap(pixels.size());
    picture.fill(Qt::transparent);
    QPainter own(&picture);
    own.setRenderHint(QPainter::Antialiasing);
    own.translate(-pixels.topLeft());
    own.scale(scale, scale);
    paintWord(own, session_.document(), word, colours, showGroups_);
  }
  painter.save();
  painter.resetTransform();
  painter.scale(1 / ratio, 1 / ratio);
  painter.drawPixmap((pixels.topLeft() - toPage({}) * scale).toPoint(), picture);
  painter.restore();
}

void Canvas::paintSelection(QPainter& painter, const PageColours& colours) const {
  const SharedWord word = session_.selectedWord();
  if (!word) return;
  painter.setPen(Qt::NoPen);
  painter.setBrush(colours.selection);
  painter.drawRoundedRect(toQt(word->place.box.grown(5)) | labelArea(session_.document(), *word), 6,
                          6);
  if (const std::optional<std::size_t> symbol = session_.selectedSymbol()) {
    painter.setPen(palette().color(QPalette::Highlight));
    painter.drawRoundedRect(
        toQt(boundsOf(inkOf(word->ink, session_.document().chosen(*word)->symbols[*symbol].parts))
                 .grown(3)),
        4, 4);
  }
  painter.setBrush(Qt::NoBrush);
}

void Canvas::paintGesture(QPainter& painter, const QRectF& visible,
                          const PageColours& colours) const {
  const bool erasing = gestures_.gesture() == Gesture::Erasing;
  const QPointF offset = gestures_.dragOffset();
  for (const auto& [id, strokes] : gestures_.held()) {
    const SharedWord word = session_.document().find(id);
    for (std::size_t i = 0; word && i < word->ink.size(); ++i) {
      if (std::count(strokes.begin(), strokes.end(), i) == 0) {
        paintStroke(painter, word->ink[i], colours.ink);
      } else {
        paintInk(painter, shifted({word->ink[i]}, offset.x(), offset.y()),
                 erasing ? colours.rule : palette().color(QPalette::Highlight));
      }
    }
  }
  if (gestures_.gesture() == Gesture::Writing)
    return paintStroke(painter, gestures_.trail(), colours.ink, kPenWidth, visible);
  painter.setPen(QPen(colours.faint, 1 / zoom_, Qt::DashLine));
  if (gestures_.gesture() == Gesture::Encircling) {
    QPolygonF outline;
    for (const Point& point : gestures_.trail()) outline << toQt(point);
    painter.drawPolygon(outline);
  } else if (!erasing && !gestures_.held().empty()) {
    painter.drawRect(toQt(gestures_.heldBox().grown(10)).translated(offset));
  }
}

}  // namespace olai::ui
