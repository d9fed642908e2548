#pragma once

#include <cstddef>

/// Bounds on untrusted input. docs/formats.md lists them for users.
namespace olai::limits {

constexpr std::size_t kFileBytes = std::size_t{512} << 20;
/// Unpacked bytes for each packed byte; ink stays below 20.
constexpr std::size_t kCompressionRatio = 200;
constexpr std::size_t kStrokes = 2'000'000;
constexpr std::size_t kPoints = 40'000'000;
constexpr std::size_t kNesting = 64;
constexpr std::size_t kIncludes = 256;
constexpr std::size_t kPages = 100'000;
constexpr double kCoordinate = 1e9;

}  // namespace olai::limits
