#pragma once

namespace olai::test {

/// Awkward ink, long lines and learning, with no window.
void addReadingBenchmarks();

}  // namespace olai::test
