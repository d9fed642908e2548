#pragma once

#include "core/document/note_text.h"
#include "core/export/text_options.h"
#include "core/pdf/printed_page.h"

namespace olai {

/// The page as it looks, over its text. An endless page makes several, which break between lines.
std::vector<PrintedPage> printedInk(const ShownPage& page, const TextOptions& options);

/// The strokes in points, as few of them as still look the same.
Drawing printedStrokes(const Drawing& strokes, const Point& origin, double scale);

}  // namespace olai
