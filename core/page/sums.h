#pragma once

#include "core/page/line_words.h"

namespace olai {

/// Reads the lone signs = and + of a line by their plain shapes, and the lone letters beside them.
/// The network has learnt from words, and takes both for stray marks.
void readSums(const CleanPage& page, std::vector<DraftWord>& line, SpanReader& reader);

}  // namespace olai
