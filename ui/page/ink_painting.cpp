#include "ui/page/ink_painting.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include "core/ink/geometry.h"
#include "core/ink/smoothing.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

PageColours::PageColours(const QPalette& palette) {
  const bool dark = palette.color(QPalette::Base).lightness() < 128;
  paper = dark ? QColor(0x1f2125) : QColor(0xfffdf6);
  rule = dark ? QColor(0x3a3f48) : QColor(0xd5deea);
  ink = dark ? QColor(0xe8e8e8) : QColor(0x1c1c28);
  faint = dark ? QColor(0x8e939c) : QColor(0x777c85);
  doubt = dark ? QColor(0xffb454) : QColor(0xb45309);
  selection = palette.color(QPalette::Highlight);
  selection.setAlpha(dark ? 55 : 32);
  groups_ = dark ? std::vector<QColor>{0x82b8ff, 0xff9e9e, 0x7fdca4, 0xd7a9ff}
                 : std::vector<QColor>{0x1450a3, 0xa82a3a, 0x17703f, 0x6d34a3};
}

void paintStroke(QPainter& painter, const Stroke& given, const QColor& colour, double width,
                 const QRectF& clip) {
  // In the line's width: enough to hide tremor and whole pixels.
  constexpr double kSmoothingReach = 0.6;
  const Stroke stroke = smoothed(withoutStrayPoints(given), kSmoothingReach * width);
  const auto widthAt = [&](std::size_t i) { return width * (0.45 + 1.1 * stroke[i].pressure); };
  QPen pen(colour, 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
  if (boundsOf(stroke).extent() < width) {
    pen.setWidthF(1.7 * std::max(widthAt(0), width));
    painter.setPen(pen);
    painter.drawPoint(toQt(stroke.front()));
    return;
  }
  // Each point bends a curve between the middles of its two segments. Curves of one width are
  // drawn together, which is both faster and free of seams.
  QPainterPath path;
  const auto flush = [&] {
    if (!path.isEmpty()) painter.strokePath(path, pen);
    path.clear();
  };
  for (std::size_t i = 0; i < stroke.size(); ++i) {
    const QPointF point = toQt(stroke[i]);
    const QPointF from = (point + toQt(stroke[i > 0 ? i - 1 : 0])) / 2;
    const QPointF to = (point + toQt(stroke[std::min(i + 1, stroke.size() - 1)])) / 2;
    const double reach =
        2 * width + std::max((from - point).manhattanLength(), (to - point).manhattanLength());
    const bool visible =
        clip.isNull() || clip.adjusted(-reach, -reach, reach, reach).contains(point);
    if (!visible || std::abs(widthAt(i) - pen.widthF()) > 0.08 * width) flush();
    if (!visible) continue;
    if (path.isEmpty()) {
      pen.setWidthF(widthAt(i));
      path.moveTo(from);
    }
    path.quadTo(point, to);
  }
  flush();
}

void paintInk(QPainter& painter, const Ink& ink, const QColor& colour, double width) {
  for (const Stroke& stroke : ink) paintStroke(painter, stroke, colour, width);
}

double fitInto(QPainter& painter, const Box& box, const QRectF& area) {
  const double scale = std::min(area.width() / std::max(box.width(), 20.0),
                                area.height() / std::max(box.height(), 20.0));
  painter.translate(area.center());
  painter.scale(scale, scale);
  painter.translate(-box.midX(), -box.midY());
  return scale;
}

QRectF inkArea(const Word& word) { return toQt(word.place.box.grown(2 * kPenWidth)); }

QRectF wordArea(const Word& word) { return toQt(word.place.box.grown(kLabelReach)); }

std::vector<ColouredInk> colouredInk(const Document& document, const Word& word,
                                     const PageColours& colours, bool showGroups) {
  const WordReading* reading = document.chosen(word);
  if (!showGroups || reading == nullptr || reading->symbols.empty())
    return {{word.ink, colours.ink}};
  std::vector<ColouredInk> groups;
  Parts stray = wholeStrokes(allIndices(word.ink.size()));
  for (const SymbolReading& symbol : reading->symbols) {
    stray = without(stray, symbol.parts);
    groups.push_back({inkOf(word.ink, symbol.parts), colours.group(groups.size())});
  }
  groups.push_back({inkOf(word.ink, stray), colours.faint});
  return groups;
}

}  // namespace olai::ui
