#pragma once

#include "core/document/document.h"

namespace olai {

/// Each function edits the document in one step of its history and returns that step, which is
/// empty when there was nothing to do. New ink is loose until the page is tidied (tidy.h). A word
/// that loses some of the ink that the user spoke of loses its pins and its correction too.

/// Stroke numbers within each word.
using Selection = std::map<WordId, Indices>;

Change addStroke(Document& document, Stroke stroke, const Brush& brush = {});
/// Adds a page of ink, split into words by its gaps.
Change addInk(Document& document, const Ink& ink);
Change addInk(Document& document, const Drawing& strokes);
Change eraseStrokes(Document& document, const Selection& selection);
/// Words that move whole keep their readings and corrections.
Change moveStrokes(Document& document, const Selection& selection, double x, double y);

/// Turns all the ink clockwise, and leaves its upper left corner where it was.
Change turnPage(Document& document, double radians);
/// The same word and readings elsewhere, for a change that is yet to be applied.
SharedWord movedWord(Document& document, Word word, double x, double y);

/// The strokes within `radius` of the eraser's way from one point to the next.
Selection strokesTouched(const Document& document, const Point& from, const Point& to,
                         double radius);
/// The strokes that lie mostly inside the outline.
Selection strokesInside(const Document& document, const Stroke& outline);
Selection wholeWord(const Word& word);

Change correct(Document& document, WordId id, WordReading reading);
/// The following take the index of a symbol in the word's chosen reading.
Change pinSymbol(Document& document, WordId id, std::size_t symbol, Symbol form);
Change splitGroup(Document& document, WordId id, std::size_t symbol);
Change joinGroupWithNext(Document& document, WordId id, std::size_t symbol);
Change setBreakBefore(Document& document, WordId id, Break kind);
/// Splits before the symbol or, given none, at the widest gap.
Change splitWord(Document& document, WordId id, std::optional<std::size_t> symbol);
Change splitWordAt(Document& document, WordId id, double x);
Change joinWordWithNext(Document& document, WordId id);

}  // namespace olai
