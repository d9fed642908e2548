#include "ui/page/ink_painting.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

constexpr double kLabelHeight = 26;
constexpr double kGroupLabelHeight = 16;
constexpr double kLabelOverhang = 50;

QFont pageFont(int pixels) {
  QFont font = QApplication::font();
  font.setPixelSize(pixels);
  return font;
}

void paintGroups(QPainter& painter, const Script& script, const Word& word,
                 const WordReading& reading, const PageColours& colours) {
  Parts stray = wholeStrokes(allIndices(word.ink.size()));
  painter.setFont(pageFont(11));
  for (std::size_t i = 0; i < reading.symbols.size(); ++i) {
    const SymbolReading& symbol = reading.symbols[i];
    const Ink ink = inkOf(word.ink, symbol.parts);
    if (ink.empty()) continue;
    stray = without(stray, symbol.parts);
    paintInk(painter, ink, colours.group(i));
    const Form& form = script.form(symbol.form);
    // A subscript shares its letter's column, so its label goes beside it.
    const Box box = boundsOf(ink);
    const QPointF top = form.kind == FormKind::Subscript
                            ? QPointF(box.right + 12, box.bottom - kGroupLabelHeight + 4)
                            : QPointF(box.midX(), word.place.box.top - kGroupLabelHeight - 2);
    painter.setPen(colours.group(i));
    painter.drawText(QRectF(top.x() - 30, top.y(), 60, kGroupLabelHeight),
                     Qt::AlignCenter | Qt::TextDontClip, standalone(toQt(form.text)));
  }
  paintInk(painter, inkOf(word.ink, stray), colours.faint);
}

}  // namespace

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

void paintStroke(QPainter& painter, const Stroke& stroke, const QColor& colour, double width,
                 const QRectF& clip) {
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

QRectF labelArea(const Document& document, const Word& word) {
  const Box& box = word.place.box;
  const double width =
      std::min(QFontMetricsF(pageFont(17)).horizontalAdvance(toQt(document.textOf(word))) + 14,
               box.width() + 2 * kLabelOverhang);
  return {box.midX() - width / 2, box.bottom + 5, width, kLabelHeight};
}

QRectF wordArea(const Word& word) {
  return toQt(word.place.box.grown(4))
      .adjusted(-kLabelOverhang, -kGroupLabelHeight - 6, kLabelOverhang, kLabelHeight + 8);
}

void paintWord(QPainter& painter, const Document& document, const Word& word,
               const PageColours& colours, bool showGroups) {
  const WordReading* reading = document.chosen(word);
  if (showGroups && reading != nullptr && !reading->symbols.empty()) {
    paintGroups(painter, document.script(), word, *reading, colours);
  } else {
    paintInk(painter, word.ink, colours.ink);
  }
  const QRectF label = labelArea(document, word);
  const bool doubtful = document.isDoubtful(word);
  painter.setFont(pageFont(17));
  painter.setPen(doubtful ? colours.doubt : reading != nullptr ? colours.ink : colours.faint);
  painter.drawText(label, Qt::AlignCenter | Qt::TextSingleLine,
                   painter.fontMetrics().elidedText(toQt(document.textOf(word)), Qt::ElideRight,
                                                    qRound(label.width())));
  if (doubtful) {
    painter.setPen(QPen(colours.doubt, 1.5, Qt::DotLine));
    painter.drawLine(label.bottomLeft() + QPointF(6, 0), label.bottomRight() - QPointF(6, 0));
  }
}

}  // namespace olai::ui
