#pragma once

#include <functional>

#include "core/document/edits.h"

namespace olai {

/// What the lasso does. See edits.h for what all edits have in common.

/// The selected strokes as a page of their own. Whole words keep their readings and corrections.
NotePage excerptOf(const NotePage& page, const Selection& selection);
/// Adds all of the other page, moved by so much.
Change paste(NotePage& page, const NotePage& excerpt, double x, double y);
/// Scales about a point that stays where it is.
Change resizeStrokes(NotePage& page, const Selection& selection, const Point& still, double factor);
/// `colour` is as in Brush.
Change recolourStrokes(NotePage& page, const Selection& selection, const std::string& colour);
/// They leave the text, and are never read again unless markAsText() says so.
Change markAsDrawing(NotePage& page, const Selection& selection);
/// They are read as words, however illegible. Highlights stay as they are.
Change markAsText(NotePage& page, const Selection& selection);
/// Drops all that was read or said of the words, so that they are found and read anew.
Change readAnew(NotePage& page, const Selection& selection);

}  // namespace olai
