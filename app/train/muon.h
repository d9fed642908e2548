#pragma once

#include <torch/torch.h>

#include <vector>

namespace olai {

/// Orthogonalised momentum for convolution kernels, after Jordan and others (Muon), and Adam for
/// the rest. Each kernel must feed a normalisation, since its size is held constant.
class Muon {
 public:
  explicit Muon(std::vector<torch::Tensor> parameters);

  /// `rate` is the share of its own size by which a kernel moves.
  void step(const std::vector<torch::Tensor>& gradients, double rate);

  void save(torch::serialize::OutputArchive& archive) const;
  void load(torch::serialize::InputArchive& archive);

 private:
  std::vector<torch::Tensor> parameters_;
  std::vector<torch::Tensor> means_;
  std::vector<torch::Tensor> squares_;
  int steps_ = 0;
};

}  // namespace olai
