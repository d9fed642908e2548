#pragma once

#include <map>

#include "core/document/note_page.h"

namespace olai {

/// Each function edits the page and returns what it did to its words, which is nothing when there
/// was nothing to do. New ink is loose until the page is tidied (tidy.h). A word that loses some of
/// the ink that the user spoke of loses its pins and its correction too.

/// Stroke numbers within each word.
using Selection = std::map<WordId, Indices>;

Change addStroke(NotePage& page, Stroke stroke, const Brush& brush = {});
/// Adds a page of ink, split into words by its gaps.
Change addInk(NotePage& page, const Ink& ink);
Change addInk(NotePage& page, const Drawing& strokes);
Change eraseStrokes(NotePage& page, const Selection& selection);
/// Words that move whole keep their readings and corrections.
Change moveStrokes(NotePage& page, const Selection& selection, double x, double y);

/// The same word and readings elsewhere, for a change that is yet to be applied.
SharedWord movedWord(NotePage& page, Word word, double x, double y);

/// The strokes within `radius` of the eraser's way from one point to the next.
Selection strokesTouched(const NotePage& page, const Point& from, const Point& to, double radius);
/// The strokes that lie mostly inside the outline.
Selection strokesInside(const NotePage& page, const Stroke& outline);
Selection wholeWord(const Word& word);

Change correct(NotePage& page, WordId id, WordReading reading);
/// The following take the index of a symbol in the word's chosen reading.
Change pinSymbol(NotePage& page, WordId id, std::size_t symbol, Symbol form);
Change splitGroup(NotePage& page, WordId id, std::size_t symbol);
Change joinGroupWithNext(NotePage& page, WordId id, std::size_t symbol);
/// Splits before the symbol or, given none, at the widest gap.
Change splitWord(NotePage& page, WordId id, std::optional<std::size_t> symbol);
Change splitWordAt(NotePage& page, WordId id, double x);
Change joinWordWithNext(NotePage& page, WordId id);

}  // namespace olai
