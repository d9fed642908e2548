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
/// For JPEG and HEIC, which phones write with up to 200 million, and for the other pictures.
constexpr double kCameraPixels = 210e6;
constexpr double kScanPixels = 140e6;
constexpr int kPictureSide = 32'000;
constexpr std::size_t kPicturePages = 2'000;

}  // namespace olai::limits
