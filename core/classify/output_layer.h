#pragma once

#include "core/classify/layer_weights.h"

namespace olai {

/// A network's last layer: from features, of which none is negative, to logits.
class OutputLayer {
 public:
  /// `weights` is [input][output].
  OutputLayer(std::span<const float> weights, std::vector<float> biases);

  /// For each vector of features in turn, pitch() values, of which the first are its logits.
  std::vector<float> logitsOf(std::span<const float> features) const;
  std::size_t inputs() const { return inputs_; }
  std::size_t pitch() const { return biases_.size(); }

 private:
  std::size_t inputs_;
  LayerWeights weights_;
  std::vector<float> biases_;
};

}  // namespace olai
