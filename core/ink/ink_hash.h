#pragma once

#include <bit>

#include "core/base/hash.h"
#include "core/ink/ink.h"

namespace olai {

inline std::uint64_t mixNumber(std::uint64_t hash, double value) {
  return mixHash(hash, std::bit_cast<std::uint64_t>(value));
}

/// Of its positions alone.
inline std::uint64_t hashOf(const Stroke& stroke) {
  std::uint64_t hash = 0;
  for (const Point& point : stroke) hash = mixNumber(mixNumber(hash, point.x), point.y);
  return hash;
}

inline std::uint64_t hashOf(const Ink& ink) {
  std::uint64_t hash = 0;
  for (const Stroke& stroke : ink) hash = mixHash(hash, hashOf(stroke));
  return hash;
}

}  // namespace olai
