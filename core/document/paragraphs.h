#pragma once

#include "core/document/transcript.h"

namespace olai {

/// Joins each line to the one before it if that one ran out of room, as prose does and verse and
/// lists do not. A word that a hyphen parts at the end of a line keeps its hyphen and gets no
/// space.
std::vector<TranscriptLine> paragraphsOf(const std::vector<TranscriptLine>& lines);

}  // namespace olai
