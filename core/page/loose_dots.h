#pragma once

#include "core/page/line_words.h"

namespace olai {

/// Gives each dot that stands between two lines to the word that reads the better for it. Words
/// that gain or lose one are left to be read again.
void settleLooseDots(const CleanPage& page, std::vector<std::vector<DraftWord>>& lines,
                     SpanReader& reader);

}  // namespace olai
