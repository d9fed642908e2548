#pragma once

#include "core/decode/reading.h"

namespace olai {

/// The best `count` texts, each once, with each confidence scaled by the text's share of the odds.
/// If the readings are in both Latin letters and the script's own, the best of each is among them.
std::vector<WordReading> ranked(const Script& script, std::vector<WordReading> words,
                                std::size_t count);

}  // namespace olai
