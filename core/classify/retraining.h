#pragma once

#include <functional>
#include <optional>

#include "core/classify/word_network.h"

namespace olai {

struct HeadLesson {
  /// Several pictures of one word, as featuresToLearnFrom() gives them.
  std::vector<WordFeatures> variants;
  Glyphs glyphs;
};

/// The trunk's features once they have been through the layers that retraining leaves alone.
WordFeatures featuresToLearnFrom(const WordHead& head, WordFeatures features);

/// The head, trained a little further on one person's words. The same lessons give the same
/// result. Empty if `giveUp`, which is asked every few milliseconds, says so.
std::optional<WordHead> retrained(const WordHead& head,
                                  const std::vector<const HeadLesson*>& lessons,
                                  const std::function<bool()>& giveUp);

}  // namespace olai
