#pragma once

#include <functional>

#include "core/engine/learnt_hand.h"
#include "core/engine/word_engine.h"

namespace olai {

/// False for a word whose text does not fit its ink, which teaches nothing.
bool canLearn(const WordEngine& engine, const Profile::WordSample& word);

/// Whether learnHand() would do more than return `known`, which may be null.
bool isWorthLearning(const HandLessons& lessons, const SharedHand& known);

/// The hand of these words. It is `known` itself while they hold little that is new, and `known`
/// with a few steps more after a correction. Otherwise it is learnt from the shipped network again,
/// which also judges each lesson, so no mistake builds on an earlier one. Null when the words teach
/// nothing, or when `giveUp` says so; see Retraining.
SharedHand learnHand(const WordEngine& engine, const HandLessons& lessons,
                     const SharedHand& known = {}, const std::function<bool()>& giveUp = {});

/// A hand that has learnt fewer words is too like the shipped network to be told from it.
constexpr std::size_t kLeastLessonsToJudgeBy = 8;

/// Whether these words look like the hand: they must read better with it than without. Their texts
/// do not count. Too few to tell, or no hand, give no answer.
std::optional<bool> isSameHand(const WordEngine& engine, const SharedHand& hand,
                               std::span<const Profile::WordSample> words);

/// The layer with that hand's network in the place of its own; with none if the hand is null.
PersonalLayer withHand(PersonalLayer layer, SharedHand hand, const Engine& engine);

}  // namespace olai
