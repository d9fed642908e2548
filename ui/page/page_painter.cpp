#include "ui/page/page_painter.h"

#include <QPainter>
#include <QPalette>
#include <utility>

#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

constexpr std::size_t kMostPictures = 600;

}  // namespace

void PagePainter::paint(QPainter& painter, const QPalette& palette, double zoom,
                        const QRectF& shown, const QRectF& exposed) {
  const PageColours colours = coloursIn(palette);
  const NotePage& document = session_.page();
  const SharedWord selected = session_.selectedWord();
  paintPaper(painter, document, look, palette, exposed, zoom,
             photoAt(zoom * painter.device()->devicePixelRatioF()));
  paintHits(painter);
  paintReadAnew(painter);
  paintSelection(painter, palette, colours);
  if (pictures_.size() > kMostPictures) pictures_.clear();
  std::vector<const Word*> near;
  for (const auto& entry : document.words()) {
    if (wordArea(*entry.second).intersects(shown)) near.push_back(entry.second.get());
  }

  const auto isShown = [&](const Word& word) {
    return inkArea(word).intersects(exposed) && !gestures_.held().contains(word.id);
  };
  std::erase_if(near, [&](const Word* word) {
    if (!word->brushes.front().isHighlighter()) return false;
    if (isShown(*word)) paintDrawn(painter, word->ink.front(), word->brushes.front(), colours);
    return true;
  });

  LabelPlacer placer(document, near, gestures_.trail(), colours);
  const auto isInHand = [&](const Word* word) { return look.allWords || word == selected.get(); };
  // The selected word has first call on the room.
  std::stable_partition(near.begin(), near.end(),
                        [&](const Word* word) { return word == selected.get(); });
  for (const Word* word : near) {
    if (look.groups && !look.colours && word == selected.get()) placer.addGroupLines(*word);
    look.allWords || (look.colours && isInHand(word)) ? placer.addReading(*word)
                                                      : placer.addDoubtMark(*word);
  }
  for (const Word* word : near) {
    if (look.groups && look.colours && isInHand(word)) placer.addSymbols(*word);
  }
  labels_ = std::move(placer).labels();
  for (const Label& label : labels_) {
    if (label.area.adjusted(-2, -2, 2, 2).intersects(exposed)) paintLabel(painter, label);
  }
  for (const Word* word : near) {
    if (isShown(*word))
      paintCached(painter, *word, look.groups && look.colours && isInHand(word), colours);
  }
  if (gestures_.gesture() != PageGestures::Gesture::Spacing) return;
  painter.save();
  painter.translate(gestures_.move().offset);
  for (const auto& [id, strokes] : gestures_.held()) {
    const SharedWord word = document.find(id);
    if (!word || !inkArea(*word).translated(gestures_.move().offset).intersects(exposed)) continue;
    word->brushes.front().isHighlighter()
        ? paintDrawn(painter, word->ink.front(), word->brushes.front(), colours)
        : paintCached(painter, *word, false, colours);
  }
  painter.restore();
}

QPixmap PagePainter::pictureOf(const Word& word, const QPalette& palette, QSize room,
                               double pixelRatio) const {
  constexpr double kMostEnlarged = 2;
  const QRectF area = toQt(word.place.box.grown(6));
  const double scale =
      std::min({room.width() / area.width(), room.height() / area.height(), kMostEnlarged});
  QPixmap picture((area.size() * scale * pixelRatio).toSize().expandedTo({1, 1}));
  picture.setDevicePixelRatio(pixelRatio);
  picture.fill(coloursIn(palette).paper);
  QPainter painter(&picture);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.scale(scale, scale);
  painter.translate(-area.topLeft());
  const std::shared_ptr<const Photo>& photo = session_.page().photo();
  if (const QImage whole = backdrop.wholeOf(photo);
      word.brushes.front().isTraced && !whole.isNull()) {
    painter.drawImage(toQt(photo->place), whole);
  } else {
    paintInk(painter, word.ink, coloursIn(palette).ink);
  }
  return picture;
}

const QImage& PagePainter::photoAt(double scale) {
  const std::shared_ptr<const Photo> photo = look.photos ? session_.page().photo() : nullptr;
  return backdrop.imageFor(photo, photo ? (toQt(photo->place).size() * scale).toSize() : QSize());
}

bool PagePainter::awaitsPhoto(double scale) {
  return look.photos && session_.page().photo() && photoAt(scale).isNull();
}

void PagePainter::paintHits(QPainter& painter) const {
  const QColor mark(0xff, 0x98, 0x00);
  painter.setBrush(QColor(mark.red(), mark.green(), mark.blue(), 60));
  for (const Box& box : hits) {
    painter.setPen(std::ranges::count(currentHit, box) > 0 ? QPen(mark, 2.5) : QPen(Qt::NoPen));
    painter.drawRoundedRect(toQt(box.grown(7)), 8, 8);
  }
  painter.setBrush(Qt::NoBrush);
}

void PagePainter::paintReadAnew(QPainter& painter) const {
  painter.setPen(QPen(QColor(0x2e, 0x9e, 0x6b, 170), 2.5, Qt::SolidLine, Qt::RoundCap));
  for (const WordId id : session_.learning().changedWords()) {
    if (const SharedWord word = session_.page().find(id)) {
      const QRectF box = toQt(word->place.box.grown(2));
      painter.drawLine(box.bottomLeft(), box.bottomRight());
    }
  }
}

void PagePainter::paintCached(QPainter& painter, const Word& word, bool groups,
                              const PageColours& colours) {
  constexpr double kMostPixels = 2e6;
  const double ratio = painter.device()->devicePixelRatioF();
  const QTransform view = painter.transform();
  const double scale = view.m11() * ratio;
  const QRectF area = inkArea(word);
  if (area.width() * area.height() * scale * scale > kMostPixels) {
    for (const auto& [ink, colour, width] : colouredInk(session_.page(), word, colours, groups))
      paintInk(painter, ink, colour, width);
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
    for (const auto& [ink, colour, width] : colouredInk(session_.page(), word, colours, groups)) {
      for (const Stroke& stroke : ink) strokePictures_.paint(own, stroke, scale, colour, width);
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
        toQt(boundsOf(inkOf(word->ink, session_.page().chosen(*word)->symbols[*symbol].parts))
                 .grown(3)),
        4, 4);
  }
  painter.setBrush(Qt::NoBrush);
}

void PagePainter::paintGesture(QPainter& painter, const QPalette& palette, double zoom,
                               const QRectF& exposed) const {
  using Gesture = PageGestures::Gesture;
  const PageColours colours = coloursIn(palette);
  if (gestures_.gesture() == Gesture::Spacing) {
    const QRectF room(exposed.left(), gestures_.trail().front().y, exposed.width(),
                      gestures_.move().offset.y());
    return painter.fillRect(room.normalized().adjusted(0, -1, 0, 1), colours.selection);
  }
  const bool erasing = gestures_.gesture() == Gesture::Erasing;
  const PageGestures::Move move = gestures_.move();
  for (const auto& [id, strokes] : gestures_.held()) {
    const SharedWord word = session_.page().find(id);
    for (std::size_t i = 0; word && i < word->ink.size(); ++i) {
      const bool isHeld = std::ranges::count(strokes, i) > 0;
      if (isHeld && erasing) {
        paintStroke(painter, word->ink[i], colours.rule);
        continue;
      }
      const Stroke stroke = isHeld ? move.appliedTo({word->ink[i]}).front() : word->ink[i];
      if (isHeld) paintStroke(painter, stroke, colours.selection, word->brushes[i].lineWidth() + 7);
      paintDrawn(painter, stroke, word->brushes[i], colours);
    }
  }
  if (gestures_.gesture() == Gesture::Writing)
    return paintDrawn(painter, gestures_.trail(), gestures_.brush(), colours, exposed);
  painter.setPen(QPen(colours.faint, 1 / zoom, Qt::DashLine));
  if (gestures_.gesture() == Gesture::Encircling) {
    QPolygonF outline;
    for (const Point& point : gestures_.trail()) outline << toQt(point);
    painter.drawPolygon(outline);
  } else if (!erasing && !gestures_.held().empty()) {
    const Quad corners = quadOf(gestures_.heldBox());
    const QRectF frame = toQt(
        boundsOf(move.appliedTo({{corners[0], corners[2]}})).grown(PageGestures::kFrameMargin));
    painter.drawRect(frame);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette.color(QPalette::Highlight));
    painter.drawEllipse(frame.bottomRight(), 8 / zoom, 8 / zoom);
    painter.setBrush(Qt::NoBrush);
  }
}

}  // namespace olai::ui
