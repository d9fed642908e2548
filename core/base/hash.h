#pragma once

#include <cstdint>

namespace olai {

/// Folds a value into a running hash. Model files hold such hashes, so it must never change.
constexpr std::uint64_t mixHash(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9e3779b97f4a7c15 + 0x632be59bd9b4e019;
  hash = (hash ^ (hash >> 32)) * 0xd6e8feb86659fd93;
  return hash ^ (hash >> 29);
}

}  // namespace olai
