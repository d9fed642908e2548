#include "core/classify/panels.h"

#include <algorithm>
#include <cstdint>
#include <span>

namespace olai {

Panels::Panels(std::span<const float> values, std::size_t outputs)
    : outputs_((outputs + kPanel - 1) / kPanel * kPanel),
      storage_(values.size() / outputs * outputs_ + kPanel) {
  const std::size_t depth = values.size() / outputs;
  for (std::size_t input = 0; input < depth; ++input) {
    for (std::size_t first = 0; first < outputs; first += kPanel) {
      std::copy_n(&values[input * outputs + first], std::min(kPanel, outputs - first),
                  &storage_[offset() + first * depth + input * kPanel]);
    }
  }
}

std::size_t Panels::offset() const {
  return (kPanel - reinterpret_cast<std::uintptr_t>(storage_.data()) / sizeof(float) % kPanel) %
         kPanel;
}

}  // namespace olai
