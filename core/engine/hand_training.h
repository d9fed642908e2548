#pragma once

#include <functional>
#include <unordered_map>

#include "core/classify/retraining.h"
#include "core/engine/word_engine.h"

namespace olai {

/// Retrains the word network's last layers on one person's words. It keeps what it has made of each
/// word, so that only new ones cost a look; and it starts from the shipped layers each time, so
/// that no mistake builds on an earlier one. It serves one thread.
class HandTrainer {
 public:
  /// The engine must outlive it.
  explicit HandTrainer(const WordEngine& engine) : engine_(engine) {}

  /// Null when the words teach nothing, or when `giveUp` says so.
  std::shared_ptr<const WordHead> learn(std::span<const Profile::WordSample> words,
                                        const std::function<bool()>& giveUp = {});
  /// False for a word whose text does not fit its ink, which learn() leaves out.
  bool canLearn(const Profile::WordSample& word) { return !lessonOf(word).variants.empty(); }

 private:
  HeadLesson& lessonOf(const Profile::WordSample& word);

  const WordEngine& engine_;
  std::unordered_map<std::uint64_t, HeadLesson> lessons_;
};

/// A hash of all that HandTrainer learns from: the written words, and the model.
std::uint64_t sourcesOfHead(const WordEngine& engine, const Profile& profile);

/// Whether these words look like the hand that the layer has learnt: they must read better with it
/// than without. Their texts do not count. Too few to tell give no answer.
std::optional<bool> isSameHand(const WordEngine& engine, const PersonalLayer& layer,
                               std::span<const Profile::WordSample> words);

}  // namespace olai
