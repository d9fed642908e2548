#pragma once

#include <optional>

#include "core/classify/classifier.h"
#include "core/script/script.h"

namespace olai {

/// The Kannada paper classifies a letter without its dot and padam, and puts them back from the
/// segmenter's flags. Nothing if the likeliest plain letter takes no such marks.
std::optional<Scores> withMarksRestored(const Script& script, Scores plain, bool dot, bool padam);

}  // namespace olai
