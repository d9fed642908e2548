#pragma once

#include <QRectF>
#include <vector>

#include "ui/page/ink_painting.h"

namespace olai::ui {

/// Text beside a word's ink. All of it is on the page.
struct Label {
  WordId word = 0;
  QRectF area;
  QString text;
  int pixelSize = 0;
  QColor colour;
  /// A dotted line under it, or alone if it has no text.
  bool doubtful = false;
  /// It is only a line in its colour.
  bool isLine = false;
};

/// Finds room for readings and symbol labels where they cover no ink and no other label. One that
/// has none is left out; the transcript and the candidates still show it.
class LabelPlacer {
 public:
  /// `words` are all that are near. `busy` is the stroke being written, if any.
  LabelPlacer(const NotePage& document, const std::vector<const Word*>& words, const Stroke& busy,
              const PageColours& colours);

  void addReading(const Word& word);
  void addSymbols(const Word& word);
  /// A short line under each symbol.
  void addGroupLines(const Word& word);
  void addDoubtMark(const Word& word);
  std::vector<Label> labels() && { return std::move(labels_); }

 private:
  bool add(Label label);
  bool addRowOfSymbols(const Word& word, int size, double top);

  const NotePage& document_;
  const std::vector<const Word*>& words_;
  const Stroke& busy_;
  const PageColours& colours_;
  std::vector<Label> labels_;
};

Label doubtMarkOf(const Word& word, const PageColours& colours);
void paintLabel(QPainter& painter, const Label& label);

}  // namespace olai::ui
