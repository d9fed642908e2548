#pragma once

#include "core/document/edits.h"

namespace olai {

/// Moves a word and those after it in its line to the right. Words that then pass `rightEdge` go to
/// the start of the next line and push that one on in turn, or make a line of their own at the end
/// of the paragraph.
Change openGap(NotePage& page, WordId before, double width, double rightEdge);

}  // namespace olai
