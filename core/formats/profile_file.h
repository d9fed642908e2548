#pragma once

#include <functional>

#include "core/base/files.h"
#include "core/engine/profile.h"
#include "core/formats/ink_file.h"
#include "core/script/script.h"

namespace olai {

Path usualProfilePath(const Script& script);

Profile parseProfile(std::string bytes, const Path& path);
std::string writeProfile(const Profile& profile);
/// A missing file is an empty profile.
Profile loadProfile(const Path& path, const Script& script);
/// The same, and it saves the file again if that tells the order in which its words were written,
/// as those before version 4 do.
Profile loadAndUpgradeProfile(const Path& path, const Script& script);
/// Reads, changes and saves under a lock, so that two windows never undo each other's lessons.
Profile updateProfile(const Path& path, const Script& script,
                      const std::function<void(Profile&)>& change);

/// The letters as labelled ink.
InkFile inkFileOf(const Profile& profile);

}  // namespace olai
