#pragma once

#include <string>

#include "core/engine/profile.h"
#include "core/engine/recognizer.h"

namespace olai {

/// Finds each word of a known text in a page's ink, which may break its lines anywhere. A word with
/// a leading question mark takes up ink, but is left out; so is one that cannot be found.
/// Throws UsageError if the recognizer has no word network.
std::vector<Profile::WordSample> alignPage(const Ink& ink, const std::string& text,
                                           const Recognizer& recognizer);

}  // namespace olai
