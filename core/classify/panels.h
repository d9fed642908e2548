#pragma once

#include <span>
#include <vector>

#include "core/classify/convolve.h"

namespace olai {

/// A matrix in the order that convolve() reads its weights, starting on a cache line.
class Panels {
 public:
  /// `values` is [input][output]. Outputs are padded with zeros to a multiple of kPanel.
  Panels(std::span<const float> values, std::size_t outputs);
  Panels(const Panels&) = delete;
  Panels(Panels&&) = default;

  const float* data() const { return storage_.data() + offset(); }
  std::size_t outputs() const { return outputs_; }

 private:
  std::size_t offset() const;

  std::size_t outputs_;
  std::vector<float> storage_;
};

}  // namespace olai
