#pragma once

#include "core/document/note_text.h"
#include "core/export/text_options.h"
#include "core/pdf/printed_page.h"

namespace olai {

/// The page as it looks, over its text. An endless page makes several, which break between lines.
/// `sheetPicture`, if it has any bytes, stands for the straightened photo.
std::vector<PrintedPage> printedInk(const ShownPage& page, const TextOptions& options,
                                    const PackedPicture& sheetPicture = {});

/// Adds the page's text and the pen's ink to a sheet that shows its photo already. Words that fall
/// in one of the `taken` boxes of that sheet are left out.
void printOver(const ShownPage& page, const TextOptions& options, const Perspective& toSheet,
               const std::vector<Box>& taken, PrintedPage& sheet);

/// The strokes in points, as few of them as still look the same.
Drawing printedStrokes(const Drawing& strokes, const Point& origin, double scale);

}  // namespace olai
