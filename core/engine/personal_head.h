#pragma once

#include <functional>

#include "core/engine/profile.h"
#include "core/engine/word_engine.h"

namespace olai {

/// The word network's head as the profile's written words retrain it. Null when they teach
/// nothing, or when `giveUp` says so.
std::shared_ptr<const WordHead> personalHead(const WordEngine& engine, const Profile& profile,
                                             const std::function<bool()>& giveUp);

/// A hash of all that personalHead() learns from: the written words, and the model.
std::uint64_t sourcesOfHead(const WordEngine& engine, const Profile& profile);

}  // namespace olai
