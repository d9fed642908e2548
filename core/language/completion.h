#pragma once

#include "core/language/language_model.h"

#include <functional>

namespace olai {

/// The likeliest words that begin with `start` and go on for at least two more symbols, best first.
/// `letters` are the symbols to try.
std::vector<Symbols> completionsOf(const Script& script, const LanguageModel& language,
                                   const Symbols& start, const Symbols& letters, std::size_t count,
                                   const std::function<bool()>& giveUp = {});

}  // namespace olai
