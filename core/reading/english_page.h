#pragma once

#include "core/engine/recognizer.h"

namespace olai {

/// Whether a traced page, which lies upright, has English words and none in the recognizer's own
/// script. Of a long page it tries only some.
bool isEnglishPage(const Ink& ink, const Recognizer& recognizer);

}  // namespace olai
