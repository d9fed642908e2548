#pragma once

#include <memory>

namespace olai {

/// An object of a C library, with the function that frees it.
template <typename Object, auto release>
using Owned = std::unique_ptr<Object, std::integral_constant<decltype(release), release>>;

}  // namespace olai
