#pragma once

#include "core/segment/page.h"

namespace olai {

/// placeOf() for ink that is clean already.
WordPlace placeOfCleanInk(const Ink& word);

}  // namespace olai
