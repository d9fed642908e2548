#pragma once

#include <QColor>
#include <QPixmap>

#include "core/document/note_page.h"

class QPainter;
class QPalette;

namespace olai::ui {

/// The page's colours in a light or a dark theme.
struct PageColours {
  explicit PageColours(const QPalette& palette);
  /// For white paper.
  PageColours();

  QColor paper;
  /// What the paper lies on.
  QColor desk;
  QColor rule;
  QColor ink;
  QColor faint;
  QColor doubt;
  QColor selection;

  /// The brush's colour, made lighter or darker where this paper would hide it.
  QColor of(const Brush& brush) const;
  QColor group(std::size_t index) const { return groups_[index % groups_.size()]; }

 private:
  bool dark_;
  std::vector<QColor> groups_;
};

/// A smooth line whose width follows the pressure. With `clip`, only the part near it.
void paintStroke(QPainter& painter, const Stroke& given, const QColor& colour,
                 double width = kPenWidth, const QRectF& clip = {});
void paintInk(QPainter& painter, const Ink& ink, const QColor& colour, double width = kPenWidth);
/// As its brush says; see paintStroke().
void paintDrawn(QPainter& painter, const Stroke& stroke, const Brush& brush,
                const PageColours& colours, const QRectF& clip = {});
/// Highlights go under the rest.
void paintDrawing(QPainter& painter, const Drawing& strokes, const PageColours& colours);
/// Scales and centres the painter so that `box` fits in `area`; returns the scale.
double fitInto(QPainter& painter, const Box& box, const QRectF& area);

/// Traced ink is drawn this thin, so that the paper shows beside it.
constexpr double kTracedWidth = 1.5;
/// In page units: how far from its word a label may stand.
constexpr double kLabelReach = 50;
/// All that the word's ink may touch, and that together with the word's labels.
QRectF inkArea(const Word& word);
QRectF wordArea(const Word& word);

struct ColouredInk {
  Ink ink;
  QColor colour;
  double width = kPenWidth;
};
std::vector<ColouredInk> colouredInk(const NotePage& document, const Word& word,
                                     const PageColours& colours, bool showGroups);

}  // namespace olai::ui
