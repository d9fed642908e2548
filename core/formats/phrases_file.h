#pragma once

#include <functional>

#include "core/base/files.h"
#include "core/language/phrases.h"

namespace olai {

/// One file serves every script, since a phrase may mix them.
Path usualPhrasesPath();

/// A missing file has none. Throws Error for a damaged one.
Phrases loadPhrases(const Path& path);

/// Reads, changes and saves under a lock.
Phrases updatePhrases(const Path& path, const std::function<void(Phrases&)>& change);

}  // namespace olai
