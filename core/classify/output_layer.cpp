#include "core/classify/output_layer.h"

#include <algorithm>

namespace olai {
namespace {

std::size_t inWholePanels(std::size_t outputs) { return (outputs + kPanel - 1) / kPanel * kPanel; }

LayerWeights paddedWeights(std::span<const float> weights, std::size_t outputs) {
  const std::size_t pitch = inWholePanels(outputs);
  std::vector<float> padded(weights.size() / outputs * pitch);
  for (std::size_t input = 0; input < weights.size() / outputs; ++input)
    std::copy_n(&weights[input * outputs], outputs, &padded[input * pitch]);
  return {padded, pitch};
}

}  // namespace

OutputLayer::OutputLayer(std::span<const float> weights, std::vector<float> biases)
    : inputs_(weights.size() / biases.size()),
      weights_(paddedWeights(weights, biases.size())),
      biases_(std::move(biases)) {
  biases_.resize(inWholePanels(biases_.size()));
}

std::vector<float> OutputLayer::logitsOf(std::span<const float> features) const {
  std::vector<const float*> windows;
  for (std::size_t first = 0; first < features.size(); first += inputs_)
    windows.push_back(&features[first]);
  std::vector<float> logits(windows.size() * pitch());
  weights_.convolve(
      {windows, 1, inputs_, 0, pitch(), nullptr, biases_.data(), logits.data(), false}, features);
  return logits;
}

}  // namespace olai
