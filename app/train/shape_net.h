#pragma once

#include <torch/torch.h>

#include "core/classify/network_model.h"

namespace olai {

/// The trainable twin of NetworkModel.
class ShapeNet : public torch::nn::Module {
 public:
  /// `bfloat` computes the convolutions in 16 bits, which is faster where the processor has them.
  ShapeNet(std::vector<ConvLayer> layers, std::vector<std::string> classes, bool bfloat);

  static std::vector<ConvLayer> architecture(bool review);

  /// Pictures are [batch][row][column][channel]; the result is logits.
  torch::Tensor forward(const torch::Tensor& pictures);
  NetworkModel exported() const;
  /// Folding a normalisation through the pooling before it is right only for positive gains.
  void keepGainsPositive();
  /// Takes over a trained network's convolutions, and its classes if they are the same. The
  /// pictures serve to undo the folding of its normalisations.
  void startFrom(const NetworkModel& model, const torch::Tensor& pictures);

 private:
  torch::Tensor classWeights() const;

  std::vector<ConvLayer> layers_;
  std::vector<std::string> classes_;
  bool bfloat_;
  std::vector<torch::Tensor> kernels_;
  std::vector<torch::nn::BatchNorm2d> norms_;
  /// Which code points each class holds. Classes that share one, such as a consonant or a vowel
  /// sign, share its part of their weights, so rare combinations learn from common ones.
  torch::Tensor membership_;
  torch::Tensor sharedWeights_;
  torch::Tensor ownWeights_;
  torch::Tensor biases_;
};

}  // namespace olai
