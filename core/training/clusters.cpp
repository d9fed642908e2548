#include "core/training/clusters.h"

#include <Eigen/Core>
#include <algorithm>

#include "core/base/random.h"

namespace olai {

std::vector<float> flattened(const Vectors& vectors) {
  std::vector<float> values;
  for (const std::vector<float>& vector : vectors)
    values.insert(values.end(), vector.begin(), vector.end());
  return values;
}

Vectors clusterMeans(Vectors vectors, std::size_t count, std::uint64_t seed) {
  if (count == 0 || vectors.empty()) return vectors;
  std::sort(vectors.begin(), vectors.end());
  vectors.erase(std::unique(vectors.begin(), vectors.end()), vectors.end());
  std::shuffle(vectors.begin(), vectors.end(), Random(seed).engine());
  const Eigen::MatrixXf points =
      Eigen::MatrixXf::Map(flattened(vectors).data(), std::ssize(vectors[0]), std::ssize(vectors));
  const auto wanted = static_cast<Eigen::Index>(
      std::clamp<std::size_t>(vectors.size() / kLeastClusterSize, 1, count));
  Eigen::MatrixXf means = points.leftCols(wanted);
  constexpr int kRounds = 10;
  for (int round = 0;; ++round) {
    const Eigen::MatrixXf remoteness =
        (-2 * means.transpose() * points).colwise() + means.colwise().squaredNorm().transpose();
    Eigen::MatrixXf sums = Eigen::MatrixXf::Zero(means.rows(), means.cols());
    Eigen::VectorXf sizes = Eigen::VectorXf::Zero(means.cols());
    for (Eigen::Index i = 0; i < points.cols(); ++i) {
      Eigen::Index nearest = 0;
      remoteness.col(i).minCoeff(&nearest);
      sums.col(nearest) += points.col(i);
      ++sizes[nearest];
    }
    // Small clusters are dropped, and their members go to the next nearest in the round after.
    const float least =
        round < kRounds / 2 ? 1 : std::min<float>(kLeastClusterSize, sizes.maxCoeff());
    Eigen::Index kept = 0;
    for (Eigen::Index k = 0; k < sizes.size(); ++k) {
      if (sizes[k] >= least) means.col(kept++) = sums.col(k) / sizes[k];
    }
    means.conservativeResize(Eigen::NoChange, kept);
    if (round >= kRounds) break;
  }
  Vectors result;
  for (const auto& mean : means.colwise()) result.emplace_back(mean.begin(), mean.end());
  return result;
}

}  // namespace olai
