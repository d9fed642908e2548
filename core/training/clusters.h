#pragma once

#include <cstdint>
#include <vector>

namespace olai {

using Vectors = std::vector<std::vector<float>>;

/// Each mean stands for at least this many different samples, so none of them is a sample.
constexpr std::size_t kLeastClusterSize = 3;

/// Up to `count` k-means centres. With a count of 0, the vectors themselves.
Vectors clusterMeans(Vectors vectors, std::size_t count, std::uint64_t seed = 1);

std::vector<float> flattened(const Vectors& vectors);

}  // namespace olai
