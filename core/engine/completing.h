#pragma once

#include "core/engine/recognizer.h"

#include <functional>

namespace olai {

/// Words that the text may be the start of: the user's own, most often chosen first, and then the
/// language model's.
std::vector<std::string> completionsOf(const Recognizer& recognizer, const Profile& profile,
                                       const Symbols& start, std::size_t count,
                                       const std::function<bool()>& giveUp = {});

}  // namespace olai
