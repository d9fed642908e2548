#include "ui/page/ink_painting.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include "core/ink/geometry.h"
#include "core/ink/smoothing.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"

namespace olai::ui {

PageColours::PageColours()
    : PageColours([] {
        static const PageColours light(paletteOf(false));
        return light;
      }()) {}

QColor PageColours::of(const Brush& brush) const {
  // Perceived lightness, from 0 to 1.
  constexpr float kDarkestOnDark = 0.68F;
  constexpr float kLightestOnLight = 0.6F;
  constexpr int kLeastTint = 40;
  QColor colour(brush.rgb());
  if (brush.isHighlighter()) {
    colour.setAlphaF(static_cast<float>(dark_ ? 0.75 * kHighlighterOpacity : kHighlighterOpacity));
    return colour;
  }
  const auto shade = [&] { return static_cast<float>(qGray(colour.rgb())) / 255; };
  const auto [least, most] = std::minmax({colour.red(), colour.green(), colour.blue()});
  if (most - least < kLeastTint && (shade() < 0.25F || shade() > 0.8F)) return ink;
  while (dark_ ? shade() < kDarkestOnDark : shade() > kLightestOnLight)
    colour.setHslF(colour.hslHueF(), colour.hslSaturationF(),
                   std::clamp(colour.lightnessF() + (dark_ ? 0.04F : -0.04F), 0.0F, 1.0F));
  return colour;
}

PageColours::PageColours(const QPalette& palette) : dark_(isDark(palette)) {
  const bool dark = dark_;
  desk = palette.alternateBase().color();
  doubt = warningColour(palette);
  paper = dark ? QColor(0x1d2023) : QColor(0xfffdf6);
  rule = dark ? QColor(0x3a3f48) : QColor(0xd5deea);
  ink = dark ? QColor(0xe8e8e8) : QColor(0x1c1c28);
  faint = dark ? QColor(0x8e939c) : QColor(0x777c85);
  selection = palette.highlight().color();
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

void paintDrawn(QPainter& painter, const Stroke& stroke, const Brush& brush,
                const PageColours& colours, const QRectF& clip) {
  if (!brush.isHighlighter())
    return paintStroke(painter, stroke, colours.of(brush), brush.lineWidth(), clip);
  // As one shape, so that it is no darker where it crosses itself.
  QPainterPath path(toQt(stroke.front()) - QPointF(0.01, 0));
  for (const Point& point : stroke) path.lineTo(toQt(point));
  painter.strokePath(
      path, QPen(colours.of(brush), brush.lineWidth(), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void paintDrawing(QPainter& painter, const Drawing& strokes, const PageColours& colours) {
  for (const bool highlights : {true, false}) {
    for (const auto& [points, brush] : strokes) {
      if (brush.isHighlighter() == highlights) paintDrawn(painter, points, brush, colours);
    }
  }
}

double fitInto(QPainter& painter, const Box& box, const QRectF& area) {
  const double scale = std::min(area.width() / std::max(box.width(), 20.0),
                                area.height() / std::max(box.height(), 20.0));
  painter.translate(area.center());
  painter.scale(scale, scale);
  painter.translate(-box.midX(), -box.midY());
  return scale;
}

QRectF inkArea(const Word& word) {
  double widest = kPenWidth;
  for (const Brush& brush : word.brushes) widest = std::max(widest, brush.lineWidth());
  return toQt(word.place.box.grown(2 * widest));
}

QRectF wordArea(const Word& word) {
  return toQt(word.place.box.grown(kLabelReach)) | inkArea(word);
}

std::vector<ColouredInk> colouredInk(const NotePage& document, const Word& word,
                                     const PageColours& colours, bool showGroups) {
  const WordReading* reading = document.chosen(word);
  const auto widthOf = [&](const Brush& brush) {
    return brush.isTraced && document.photo() ? kTracedWidth : brush.lineWidth();
  };
  // The user's own colour matters more than the symbols' borders, which their labels still show.
  if (!showGroups || reading == nullptr || reading->symbols.empty() ||
      !word.brushes.back().colour.empty()) {
    std::vector<ColouredInk> strokes;
    for (std::size_t i = 0; i < word.ink.size(); ++i) {
      const Brush& brush = word.brushes[i];
      const bool isOnPhoto = brush.isTraced && brush.colour.empty() && document.photo();
      strokes.push_back({{word.ink[i]},
                         !isOnPhoto     ? colours.of(brush)
                         : word.drawing ? colours.faint
                                        : colours.group(0),
                         widthOf(brush)});
    }
    return strokes;
  }
  const double width = widthOf(word.brushes.front());
  std::vector<ColouredInk> groups;
  Parts stray = wholeStrokes(allIndices(word.ink.size()));
  for (const SymbolReading& symbol : reading->symbols) {
    stray = without(stray, symbol.parts);
    groups.push_back({inkOf(word.ink, symbol.parts), colours.group(groups.size()), width});
  }
  groups.push_back({inkOf(word.ink, stray), colours.faint, width});
  return groups;
}

}  // namespace olai::ui
