#pragma once

#include <algorithm>

#include "tests/support.h"

namespace olai::test {

/// A hand whose ம looks like everyone else's ழ.
inline Ink inOddHand(const std::string& text, std::uint64_t seed) {
  Symbols symbols = tamil().toSymbols(text).value();
  std::ranges::replace(symbols, symbolNamed("ம"), symbolNamed("ழ"));
  return handFor().forms(symbols, 30, seed).ink;
}

}  // namespace olai::test
