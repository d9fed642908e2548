#pragma once

#include <span>
#include <variant>

#include "core/classify/byte_convolve.h"
#include "core/classify/panels.h"

namespace olai {

/// A convolution's weights, in the form that this processor multiplies fastest.
class LayerWeights {
 public:
  /// See ByteWeights.
  LayerWeights(std::span<const float> values, std::size_t outputs)
      : weights_(ByteWeights::areFaster() ? Either(ByteWeights(values, outputs))
                                          : Either(Panels(values, outputs))) {}

  /// Does the job with these weights. Its windows lie in `input`, in which nothing is negative.
  void convolve(ConvolveJob job, std::span<const float> input) const {
    if (const auto* bytes = std::get_if<ByteWeights>(&weights_)) return bytes->convolve(job, input);
    job.weights = std::get<Panels>(weights_).data();
    olai::convolve(job);
  }

 private:
  using Either = std::variant<ByteWeights, Panels>;

  Either weights_;
};

}  // namespace olai
