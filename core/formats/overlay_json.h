#pragma once

#include "core/formats/word_json.h"

namespace olai {

Json overlayToJson(const Overlay& overlay);
/// Throws as the readers of word_json.h do.
Overlay overlayFromJson(const Json& json);

}  // namespace olai
