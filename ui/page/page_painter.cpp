#include "ui/page/page_painter.h"

#include <QPainter>
#include <QPalette>

#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

constexpr std::size_t kMostPictures = 600;
/// In page units: a rule stands this far above each multiple of the ruling.
constexpr double kRuleOffset = 30;

}  // namespace

void PagePainter::paint(QPainter& painter, const QPalette& palette, double zoom,
                        const QRectF& shown, const QRectF& exposed) {
  const PageColours colours(palette);
  const Document& document = session_.document();
  const SharedWord selected = session_.selectedWord();
  paintRules(painter, exposed, zoom, colours);
  paintSelection(painter, palette, colours);
  if (pictures_.size() > kMostPictures) pictures_.clear();
  std::vector<const Word*> near;
  for (const auto& entry : document.words()) {
    if (wordArea(*entry.second).intersects(shown)) near.push_back(entry.second.get());
  }

  LabelPlacer placer(document, near, gestures_.trail(), colours);
  if (selected) placer.addReading(*selected);
  if (selected && look.groups) placer.addSymbols(*selected);
  for (const Word* word : near) {
    if (word != selected.get())
      look.allWords ? placer.addReading(*word) : placer.addDoubtMark(*word);
  }
  for (const Word* word : near) {
    if (word != selected.get() && look.allWords && look.groups) placer.addSymbols(*word);
  }
  labels_ = std::move(placer).labels();
  for (const Label& label : labels_) {
    if (label.area.adjusted(-2, -2, 2, 2).intersects(exposed)) paintLabel(painter, label);
  }
  for (const Word* word : near) {
    if (inkArea(*word).intersects(exposed) && !gestures_.held().contains(word->id))
      paintCached(painter, *word, look.groups && (look.allWords || word == selected.get()),
                  colours);
  }
  paintGesture(painter, exposed, zoom, palette, colours);
}

void PagePainter::paintRules(QPainter& painter, const QRectF& exposed, double zoom,
                             const PageColours& colours) const {
  if (look.ruling <= 0) return;
  // Sharp rules are also far quicker to draw.
  painter.setRenderHint(QPainter::Antialiasing, false);
  const double first = std::floor(exposed.top() / look.ruling);
  for (int row = 0; row < (exposed.height() + kRuleOffset) / look.ruling + 2; ++row) {
    const double y = (first + row) * look.ruling - kRuleOffset;
    painter.fillRect(QRectF(exposed.left() - 1, y, exposed.width() + 2, 1 / zoom), colours.rule);
  }
  painter.setRenderHint(QPainter::Antialiasing);
}

void PagePainter::paintCached(QPainter& painter, const Word& word, bool groups,
                              const PageColours& colours) {
  constexpr double kMostPixels = 2e6;
  const double ratio = painter.device()->devicePixelRatioF();
  const QTransform view = painter.transform();
  const double scale = view.m11() * ratio;
  const QRectF area = inkArea(word);
  if (area.width() * area.height() * scale * scale > kMostPixels) {
    for (const auto& [ink, colour] : colouredInk(session_.document(), word, colours, groups))
      paintInk(painter, ink, colour);
    return;
  }
  // On whole device pixels, so that the copy is exactly where the pen was.
  const QRect pixels = QRectF(area.topLeft() * scale, area.size() * scale).toAlignedRect();
  auto& [picture, inGroups] = pictures_[word.id];
  if (picture.size() != pixels.size() || inGroups != groups) {
    picture = QPixmap(pixels.size());
    inGroups = groups;
    picture.fill(Qt::transparent);
    QPainter own(&picture);
    own.translate(-pixels.topLeft());
    for (const auto& [ink, colour] : colouredInk(session_.document(), word, colours, groups)) {
      for (const Stroke& stroke : ink) strokePictures_.paint(own, stroke, scale, colour);
    }
  }
  painter.setTransform(QTransform::fromScale(1 / ratio, 1 / ratio));
  painter.drawPixmap((pixels.topLeft() + QPointF(view.dx(), view.dy()) * ratio).toPoint(), picture);
  painter.setTransform(view);
}

void PagePainter::paintSelection(QPainter& painter, const QPalette& palette,
                                 const PageColours& colours) const {
  const SharedWord word = session_.selectedWord();
  if (!word) return;
  painter.setPen(Qt::NoPen);
  painter.setBrush(colours.selection);
  painter.drawRoundedRect(toQt(word->place.box.grown(3)), 6, 6);
  if (const std::optional<std::size_t> symbol = session_.selectedSymbol()) {
    painter.setPen(palette.color(QPalette::Highlight));
    painter.drawRoundedRect(
        toQt(boundsOf(inkOf(word->ink, session_.document().chosen(*word)->symbols[*symbol].parts))
                 .grown(3)),
        4, 4);
  }
  painter.setBrush(Qt::NoBrush);
}

void PagePainter::paintGesture(QPainter& painter, const QRectF& exposed, double zoom,
                               const QPalette& palette, const PageColours& colours) const {
  using Gesture = PageGestures::Gesture;
  const bool erasing = gestures_.gesture() == Gesture::Erasing;
  const QPointF offset = gestures_.dragOffset();
  for (const auto& [id, strokes] : gestures_.held()) {
    const SharedWord word = session_.document().find(id);
    for (std::size_t i = 0; word && i < word->ink.size(); ++i) {
      if (std::count(strokes.begin(), strokes.end(), i) == 0) {
        paintStroke(painter, word->ink[i], colours.ink);
      } else {
        paintInk(painter, shifted({word->ink[i]}, offset.x(), offset.y()),
                 erasing ? colours.rule : palette.color(QPalette::Highlight));
      }
    }
  }
  if (gestures_.gesture() == Gesture::Writing)
    return paintStroke(painter, gestures_.trail(), colours.ink, kPenWidth, exposed);
  painter.setPen(QPen(colours.faint, 1 / zoom, Qt::DashLine));
  if (gestures_.gesture() == Gesture::Encircling) {
    QPolygonF outline;
    for (const Point& point : gestures_.trail()) outline << toQt(point);
    painter.drawPolygon(outline);
  } else if (!erasing && !gestures_.held().empty()) {
    painter.drawRect(toQt(gestures_.heldBox().grown(10)).translated(offset));
  }
}

}  // namespace olai::ui
