#pragma once

#include "core/document/document.h"

namespace olai {

/// Each function edits the document in one step of its history and returns that step, which is
/// empty when there was nothing to do. A word whose ink changes loses its pins and its correction.

/// Stroke numbers within each word.
using Selection = std::map<WordId, Indices>;

/// Adds the stroke to the word that it belongs to, or starts a word. `usualHeight` is that of the
/// letters that the page is ruled for.
Change addStroke(Document& document, Stroke stroke, double usualHeight);
/// Adds a page of ink, split into words.
Change addInk(Document& document, const Ink& ink);
Change eraseStrokes(Document& document, const Selection& selection);
/// Words that move whole keep their readings and corrections.
Change moveStrokes(Document& document, const Selection& selection, double x, double y);

/// The strokes within `radius` of the eraser's way from one point to the next.
Selection strokesTouched(const Document& document, const Point& from, const Point& to,
                         double radius);
/// The strokes that lie mostly inside the outline.
Selection strokesInside(const Document& document, const Stroke& outline);
/// What the stroke deletes, if it is a scratch-out over ink.
Selection strokesScratched(const Document& document, const Stroke& stroke);
Selection wholeWord(const Word& word);

Change correct(Document& document, WordId id, WordReading reading);
/// The following take the index of a symbol in the word's chosen reading.
Change pinSymbol(Document& document, WordId id, std::size_t symbol, Symbol form);
Change splitGroup(Document& document, WordId id, std::size_t symbol);
Change joinGroupWithNext(Document& document, WordId id, std::size_t symbol);
/// Splits before the symbol or, given none, at the widest gap.
Change splitWord(Document& document, WordId id, std::optional<std::size_t> symbol);
Change joinWordWithNext(Document& document, WordId id);

}  // namespace olai
