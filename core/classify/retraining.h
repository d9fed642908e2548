#pragma once

#include <functional>
#include <optional>

#include "core/classify/word_gradient.h"

namespace olai {

struct Retraining {
  int steps = 0;
  /// In pixels, of all the pictures in one step.
  int batchWidth = 0;
  std::function<PictureLesson()> nextLesson;
  /// Asked every few milliseconds. It may also wait, for as long as the work should rest.
  std::function<bool()> giveUp{};
};

/// The shipped network, trained a little further on one person's words. If there is an `earlier`
/// result, it goes on from that. The same lessons give the same result; empty if it gives up.
std::optional<WordModel> retrained(const WordModel& shipped, const WordModel* earlier,
                                   const Retraining& retraining);

}  // namespace olai
