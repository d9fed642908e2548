#pragma once

#include "core/engine/recognizer.h"

namespace olai {

/// Whether a traced page, which lies upright, has English words and none in the recognizer's own
/// script. It stops at the first of those, so only an English page takes long.
bool isEnglishPage(const Ink& ink, const Recognizer& recognizer);

}  // namespace olai
