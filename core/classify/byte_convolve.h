#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/classify/convolve.h"

namespace olai {

/// A layer's weights in seven bits each, for processors that multiply bytes four at a time. With
/// eight, the sums of AVX2's pairs would overflow.
class ByteWeights {
 public:
  /// `values` is [input][output]. Preconditions: `outputs` is a multiple of kPanel, and the inputs
  /// one of four.
  ByteWeights(std::span<const float> values, std::size_t outputs);

  /// Whether this processor has such instructions.
  static bool areFaster();
  /// Does the job with these weights in the place of its own. Its windows lie in `input`, in which
  /// nothing is negative. Precondition: areFaster().
  void convolve(const ConvolveJob& job, std::span<const float> input) const;

 private:
  struct alignas(4 * kPanel) Block {
    /// [output][input]
    std::int8_t values[kPanel][4];
  };

  /// [panel][four inputs]
  std::vector<Block> blocks_;
  std::vector<float> scales_;
};

}  // namespace olai
