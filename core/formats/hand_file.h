#pragma once

#include "core/base/files.h"
#include "core/engine/recognizer.h"

namespace olai {

class HandTrainer;

/// Where the layers that a profile's words have trained are kept: beside the profile.
Path headPathOf(const Path& profilePath);

/// As Recognizer::personalise(), but the written words are learnt only if the kept layers are of
/// other words or another model. They only save time, so failing to read or keep them is no error.
/// A `trainer` that has seen some of the words saves looking at them again.
PersonalLayer personaliseKeepingHead(const Recognizer& recognizer, const Profile& profile,
                                     const Path& profilePath,
                                     const std::function<bool()>& giveUp = {},
                                     HandTrainer* trainer = nullptr);

/// Removes the profile and its kept layers. Throws Error.
void eraseProfile(const Path& path);

}  // namespace olai
