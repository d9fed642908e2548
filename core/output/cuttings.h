#pragma once

#include "core/document/written_text.h"

namespace olai {

/// Gives each figure that lies on the photo its part of that, unless the pen has drawn in it since.
/// Throws Error if the photo is damaged.
void cutOutFigures(const Photo& photo, WrittenText& page);

}  // namespace olai
