#pragma once

#include <cstddef>
#include <functional>

namespace olai {

/// Calls work(0) to work(count - 1) on `threads` threads (0: one for each core).
/// The first exception stops the rest and is thrown again here.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work,
                 unsigned threads = 0);

}  // namespace olai
