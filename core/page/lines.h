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
  /// Much of it is curves of the size of letters. If it cannot be read, the user must be told.
  bool resemblesWriting = false;
  bool isInTable = false;
  /// It fills a row of boxes, and so is one word however far apart its letters are.
  bool isBoxed = false;
  /// No line runs from one column or cell into another.
  std::size_t zone = 0;
};

struct PageLayout {
  /// In no particular order.
  std::vector<WrittenLine> lines;
  Indices drawing;
};

/// Every stroke goes to one line, or to the drawing. Lines are looked for within each column and
/// cell, and there only by ink within a few letters of each other.
PageLayout findLines(const Page& page, const PageStrokes& strokes);

/// Orders the words over a caret among themselves, and puts them all at the caret.
double alongAtCaret(const WrittenLine& inserted, double x);

}  // namespace olai
