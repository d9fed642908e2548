#pragma once

// Clang 14 instantiates a constexpr std::vector too early for the headers of libtorch and qpdf 11,
// so the linter and the fuzzers see a vector that is not constexpr.
#include <string>
#if _GLIBCXX_RELEASE == 12
#pragma push_macro("_GLIBCXX20_CONSTEXPR")
#undef _GLIBCXX20_CONSTEXPR
#define _GLIBCXX20_CONSTEXPR
#define __fill_a1 __fill_bits  // its first declaration was constexpr
#include <vector>
#undef __fill_a1
#pragma pop_macro("_GLIBCXX20_CONSTEXPR")
#endif
