#pragma once

#include <optional>
#include <string>

#include "core/page/track.h"

namespace olai {

/// The bullet or the tick box that these strokes make, if they stand alone at the start of the
/// line. A ring as tall as the letters is a 0 or an O.
std::optional<std::string> listMarkOf(const PageStrokes& page, const Indices& strokes,
                                      const Track& line, double letterHeight);

}  // namespace olai
