#pragma once

#include <string>
#include <string_view>

namespace olai {

std::string toBase64(std::string_view bytes);
/// Passes over whatever is not one of its 64 letters.
std::string fromBase64(std::string_view text);

}  // namespace olai
