#pragma once

#include <torch/torch.h>

#include "core/classify/word_model.h"

namespace olai {

/// The trainable twin of WordModel.
class WordNet : public torch::nn::Module {
 public:
  /// `bfloat` computes the convolutions in 16 bits, which is faster where the processor has them.
  explicit WordNet(bool bfloat);

  /// Pictures are [batch][row][column][channel]; the result is logits, [batch][column][glyph].
  torch::Tensor forward(const torch::Tensor& pictures);
  WordModel exported() const;
  /// Becomes `model` again, which may know fewer glyphs. Its normalisation was folded in, and is
  /// estimated on `batches`.
  void startFrom(const WordModel& model, std::vector<torch::Tensor> batches);

 private:
  std::vector<WordLayer> layers_;
  std::vector<std::string> glyphs_;
  bool bfloat_;
  std::vector<torch::Tensor> kernels_;
  std::vector<torch::nn::BatchNorm2d> norms_;
  torch::Tensor glyphWeights_;
  torch::Tensor glyphBiases_;
};

}  // namespace olai
