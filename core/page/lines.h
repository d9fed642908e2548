#pragma once

#include <optional>

#include "core/decode/reading.h"
#include "core/page/page_text.h"
#include "core/page/track.h"

namespace olai {

struct WrittenLine {
  Track track;
  /// For words put in above a caret: the line that they belong in, and where.
  std::optional<std::pair<std::size_t, double>> insertedAt{};
  /// It is so large, dense or geometric that it is text only if it reads well.
  bool mayBeDrawing = false;
};

struct PageLayout {
  /// In no particular order.
  std::vector<WrittenLine> lines;
  Indices drawing;
};

/// Every stroke goes to one line, or to the drawing. It looks only at ink within a few letters of
/// each other, so a few lines give the same answer alone as on their page.
PageLayout findLines(const Page& page, const PageStrokes& strokes);

/// Orders the words over a caret among themselves, and puts them all at the caret.
double alongAtCaret(const WrittenLine& inserted, double x);

}  // namespace olai
