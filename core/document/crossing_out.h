#pragma once

#include "core/document/edits.h"

namespace olai {

/// The strokes that this one crosses out, with their dots and signs; none if it is writing.
Selection strokesCrossedOut(const NotePage& page, const Stroke& stroke);

/// Whether the stroke is one more pass over a place that has just been crossed out.
bool repeatsCrossingOut(const NotePage& page, const Stroke& stroke);

}  // namespace olai
