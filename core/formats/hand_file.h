#pragma once

#include "core/base/files.h"
#include "core/engine/hand_training.h"

namespace olai {

/// A learnt hand only saves the time of learning it again, so failing to load or keep it is no
/// error. Null if the file is missing, damaged, or of another engine's network.
SharedHand loadHand(const Path& path, const WordEngine& engine);
bool keepHand(const Path& path, const LearntHand& hand, const WordEngine& engine);

/// Where the hand of a profile is kept: beside it.
Path handPathOf(const Path& profilePath);
/// Keeps it as private as the profile is, and not at all if that has gone or the hand is null.
void keepHandOfProfile(const Path& profilePath, const SharedHand& hand, const WordEngine& engine);

/// Removes the profile and its hand. Throws Error.
void eraseProfile(const Path& path);

}  // namespace olai
