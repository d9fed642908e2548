#include "app/train/muon.h"

#include <cmath>

namespace olai {
namespace {

constexpr double kMomentum = 0.85;
constexpr double kSquareMemory = 0.99;
constexpr double kAdamShareOfRate = 0.15;

/// A few Newton-Schulz steps bring every singular value near to 1.
torch::Tensor orthogonalised(const torch::Tensor& matrix) {
  torch::Tensor x = matrix / (matrix.norm() + 1e-12);
  // The steps are composed on the small square matrix, and applied to the wide one once.
  torch::Tensor gram = x.mm(x.t());
  torch::Tensor whole;
  constexpr int kRounds = 3;
  for (int round = 0; round < kRounds; ++round) {
    torch::Tensor factor = torch::addmm(gram, gram, gram, -4.775, 2.0315);
    factor.diagonal().add_(3.4445);
    whole = round == 0 ? factor : factor.mm(whole);
    if (round + 1 < kRounds) gram = factor.mm(gram).mm(factor);
  }
  return whole.mm(x);
}

}  // namespace

Muon::Muon(std::vector<torch::Tensor> parameters) : parameters_(std::move(parameters)) {
  for (const torch::Tensor& parameter : parameters_) {
    means_.push_back(torch::zeros_like(parameter));
    squares_.push_back(torch::zeros_like(parameter));
  }
}

void Muon::step(const std::vector<torch::Tensor>& gradients, double rate) {
  const torch::NoGradGuard noGradients;
  ++steps_;
  for (std::size_t i = 0; i < parameters_.size(); ++i) {
    torch::Tensor& parameter = parameters_[i];
    means_[i].lerp_(gradients[i], 1 - kMomentum);
    if (parameter.dim() < 4) {
      squares_[i].lerp_(gradients[i].square(), 1 - kSquareMemory);
      const torch::Tensor scale =
          (squares_[i] / (1 - std::pow(kSquareMemory, steps_))).sqrt_().add_(1e-8);
      parameter.addcdiv_(means_[i], scale, -rate * kAdamShareOfRate);
      continue;
    }
    const double size = std::sqrt(static_cast<double>(parameter.size(0)));
    const torch::Tensor update =
        orthogonalised(gradients[i].lerp(means_[i], kMomentum).reshape({parameter.size(0), -1}));
    parameter.add_(update.view_as(parameter),
                   -rate * size / (update.norm().item<double>() + 1e-12));
    parameter.mul_(size / parameter.norm().item<double>());
  }
}

void Muon::save(torch::serialize::OutputArchive& archive) const {
  archive.write("muonSteps", torch::IValue(steps_));
  for (std::size_t i = 0; i < parameters_.size(); ++i) {
    archive.write("mean" + std::to_string(i), means_[i], true);
    archive.write("square" + std::to_string(i), squares_[i], true);
  }
}

void Muon::load(torch::serialize::InputArchive& archive) {
  torch::IValue steps;
  archive.read("muonSteps", steps);
  steps_ = static_cast<int>(steps.toInt());
  for (std::size_t i = 0; i < parameters_.size(); ++i) {
    archive.read("mean" + std::to_string(i), means_[i], true);
    archive.read("square" + std::to_string(i), squares_[i], true);
  }
}

}  // namespace olai
