#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/decode/reading.h"

namespace olai {

/// What is known of the best reading besides its score and its fit to the ink.
struct Evidence {
  /// The chance that the word's ink is one word.
  double spacing = 1;
  /// What the language holds against it, in nats for each symbol; empty where it has no say.
  std::optional<float> strangeness{};
};

/// The readings are distinct and best first, and come with their fit to the ink in the place of
/// their confidence.
void setConfidence(std::vector<WordReading>& readings, const Evidence& evidence);

/// What two readings share if they differ only in the punctuation around their letters.
std::string_view coreOf(std::string_view text);

}  // namespace olai
