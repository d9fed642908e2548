#pragma once

#include "core/page/track.h"

namespace olai {

/// Gathers strokes into lines, the surest neighbours first, so that a line has found its slope and
/// size before its dots and subscripts ask for it. Each of `groups` stays together.
std::vector<Track> followLines(const PageStrokes& page, const std::vector<Indices>& groups);

}  // namespace olai
