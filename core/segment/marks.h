#pragma once

#include "core/segment/page.h"

namespace olai {

/// The letter height of a line of strokes.
double unitOfLine(const std::vector<WordPlace>& strokes, const Indices& line);

/// Dots, signs above and ottus below make faint lines of their own. Each of their strokes goes to
/// the stronger line that it sits on or hangs from.
std::vector<Indices> absorbMarks(const std::vector<WordPlace>& strokes, std::vector<Indices> lines,
                                 double pageUnit);

}  // namespace olai
