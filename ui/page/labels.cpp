#include "ui/page/labels.h"

#include <QApplication>
#include <QFontMetricsF>
#include <QPainter>
#include <algorithm>

#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

/// In page units.
constexpr int kReadingSizes[] = {17, 14, 11};
constexpr int kSymbolSizes[] = {16, 13};
constexpr double kLineHeightOfSize = 1.45;
constexpr double kClearance = kPenWidth;

QFont pageFont(int pixels) {
  QFont font = QApplication::font();
  font.setPixelSize(pixels);
  return font;
}

QRectF areaOf(const QString& text, int pixelSize) {
  return {0, 0, QFontMetricsF(pageFont(pixelSize)).horizontalAdvance(text) + 2,
          kLineHeightOfSize * pixelSize};
}

bool touches(const Stroke& stroke, const Box& area) {
  for (std::size_t i = 0; i < stroke.size(); ++i) {
    Box step;
    step.add(stroke[i]);
    step.add(stroke[i > 0 ? i - 1 : 0]);
    if (step.meets(area)) return true;
  }
  return false;
}

}  // namespace

LabelPlacer::LabelPlacer(const NotePage& document, const std::vector<const Word*>& words,
                         const Stroke& busy, const PageColours& colours)
    : document_(document), words_(words), busy_(busy), colours_(colours) {}

bool LabelPlacer::add(Label label) {
  const Box area =
      Box{label.area.left(), label.area.top(), label.area.right(), label.area.bottom()}.grown(
          kClearance);
  const auto covers = [&](const Word* word) {
    return word->place.box.meets(area) && std::ranges::any_of(word->ink, [&](const Stroke& stroke) {
             return touches(stroke, area);
           });
  };
  if (touches(busy_, area) || std::ranges::any_of(words_, covers) ||
      std::ranges::any_of(labels_,
                          [&](const Label& other) { return other.area.intersects(label.area); }))
    return false;
  labels_.push_back(std::move(label));
  return true;
}

void LabelPlacer::addReading(const Word& word) {
  const QString text = toQt(document_.textOf(word)).simplified();
  if (text.isEmpty()) return;
  const Box& box = word.place.box;
  const bool doubtful = document_.isDoubtful(word);
  const QColor colour = doubtful ? colours_.doubt : colours_.faint;
  for (const int size : kReadingSizes) {
    const QString shown =
        QFontMetricsF(pageFont(size)).elidedText(text, Qt::ElideRight, box.width() + kLabelReach);
    QRectF area = areaOf(shown, size);
    for (const double top : {box.bottom + kClearance + 1, box.bottom + 4 * kClearance + 1,
                             box.top - kClearance - 1 - area.height()}) {
      area.moveTo(box.midX() - area.width() / 2, top);
      if (add({word.id, area, shown, size, colour, doubtful})) return;
    }
  }
  addDoubtMark(word);
}

void LabelPlacer::addGroupLines(const Word& word) {
  constexpr double kDrop = 7;
  constexpr double kThickness = 2.5;
  constexpr double kGap = 3;
  const WordReading* reading = document_.chosen(word);
  double right = -std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; reading != nullptr && i < reading->symbols.size(); ++i) {
    const Box box = boundsOf(inkOf(word.ink, reading->symbols[i].parts));
    if (box.empty()) continue;
    const double left = std::max(box.left + kGap / 2, right + kGap);
    right = std::max(box.right - kGap / 2, left + kGap);
    labels_.push_back({.word = word.id,
                       .area = {left, word.place.box.bottom + kDrop, right - left, kThickness},
                       .text = {},
                       .colour = colours_.group(i),
                       .isLine = true});
  }
}

void LabelPlacer::addDoubtMark(const Word& word) {
  // Even across other ink, since a word without it would pass for sure.
  if (document_.isDoubtful(word)) labels_.push_back(doubtMarkOf(word, colours_));
}

bool LabelPlacer::addRowOfSymbols(const Word& word, int size, double top) {
  const std::size_t before = labels_.size();
  const std::vector<SymbolReading>& symbols = document_.chosen(word)->symbols;
  double right = -std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    const Box box = boundsOf(inkOf(word.ink, symbols[i].parts));
    if (box.empty()) continue;
    const QString text = standalone(toQt(document_.script().form(symbols[i].form).text));
    QRectF area = areaOf(text, size);
    // A subscript shares its letter's column, so its label follows the letter's.
    area.moveTo(std::max(box.midX() - area.width() / 2, right), top);
    right = area.right();
    if (right > word.place.box.right + kLabelReach ||
        !add({word.id, area, text, size, colours_.group(i)})) {
      labels_.resize(before);
      return false;
    }
  }
  return true;
}

void LabelPlacer::addSymbols(const Word& word) {
  if (document_.chosen(word) == nullptr) return;
  // All of them or none, since a row with holes seems to have lost letters.
  for (const int size : kSymbolSizes) {
    const Box& box = word.place.box;
    if (addRowOfSymbols(word, size, box.top - kClearance - 1 - kLineHeightOfSize * size) ||
        addRowOfSymbols(word, size, box.bottom + kClearance + 1))
      return;
  }
}

Label doubtMarkOf(const Word& word, const PageColours& colours) {
  const Box& box = word.place.box;
  return {word.id, {box.left, box.bottom + kClearance + 1, box.width(), 1}, {}, 0, colours.doubt,
          true};
}

void paintLabel(QPainter& painter, const Label& label) {
  if (label.isLine) return painter.fillRect(label.area, label.colour);
  painter.setPen(label.colour);
  if (!label.text.isEmpty()) {
    painter.setFont(pageFont(label.pixelSize));
    painter.drawText(label.area, Qt::AlignCenter | Qt::TextSingleLine, label.text);
  }
  if (!label.doubtful) return;
  painter.setPen(QPen(label.colour, 1.5, Qt::DotLine));
  painter.drawLine(label.area.bottomLeft(), label.area.bottomRight());
}

}  // namespace olai::ui
