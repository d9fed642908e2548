#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace olai {

/// A one-against-one RBF support vector machine with libsvm's probability estimates.
struct SvmModel {
  /// The machine between two classes.
  struct Pair {
    /// Of the first class's vectors, then of the second's.
    std::vector<std::uint16_t> members;
    std::vector<float> coefficients;
    float rho = 0;
    float sigmoidSlope = 0;
    float sigmoidOffset = 0;

    static void fields(auto& io, auto& self) {
      io(self.members, self.rho, self.sigmoidSlope, self.sigmoidOffset);
      io.halves(self.coefficients);
    }
  };

  std::uint32_t dimension = 0;
  float gamma = 0;
  /// How many of the vectors belong to each class.
  std::vector<std::uint32_t> counts;
  /// [vector][dimension], class after class.
  std::vector<float> vectors;
  /// (0, 1), (0, 2) … (1, 2) …
  std::vector<Pair> pairs;

  /// The machine that these classes, in rising order, would have given by themselves.
  SvmModel subset(const std::vector<std::size_t>& classes) const;

  static void fields(auto& io, auto& self) {
    io(self.dimension, self.gamma, self.counts, self.pairs);
    io.halves(self.vectors);
  }
  void validate() const;
};

/// Runs an SvmModel with libsvm. Thread-safe.
class Svm {
 public:
  explicit Svm(SvmModel model);

  std::vector<double> probabilities(std::span<const float> features) const;

 private:
  /// One for each pair; positive for its first class.
  std::vector<double> decisions(std::span<const float> features) const;

  SvmModel model_;
  std::vector<std::size_t> starts_;
  std::vector<double> slopes_;
  std::vector<double> offsets_;
};

}  // namespace olai
