#pragma once

#include <string>
#include <string_view>

namespace olai {

/// Tamil and Kannada letters in Latin ones, by ISO 15919 with its strict anusvara. All other text
/// stays as it is.
std::string toIso15919(std::string_view text);

}  // namespace olai
