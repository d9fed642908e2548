#pragma once

#include <optional>

#include "core/decode/reading.h"
#include "core/page/track.h"

namespace olai {

/// Strokes that the user has vouched for as one word, which may still grow.
struct HeldWord {
  Indices strokes;
  /// They count within its strokes.
  std::vector<Pin> pins{};
};

/// A page, or a few neighbouring lines of one, with what the user has said of it.
struct Page {
  Ink ink;
  std::vector<HeldWord> held{};
  /// Strokes that are known to be no writing.
  Indices drawing{};
  /// Of the letters on the whole page; 0 to judge by this ink.
  double usualHeight = 0;
  /// The stroke that the pen has just left, whose word may be unfinished.
  std::optional<std::size_t> penStroke{};
  /// What the text follows on, if it is written into other text.
  std::string previousWord{};
};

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
