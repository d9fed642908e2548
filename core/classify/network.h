#pragma once

#include <memory>

#include "core/classify/classifier.h"
#include "core/classify/network_model.h"

namespace olai {

/// Reads a stroke group by its shape alone.
class Network final : public Classifier {
 public:
  /// Precondition: the model is valid.
  Network(const NetworkModel& model, const Script& script);
  ~Network() override;

  Scores classify(const Ink& group, double minExtent) const override;

 private:
  struct Weights;
  std::unique_ptr<const Weights> weights_;
  Symbols forms_;
  std::size_t formCount_;
  int size_;
};

}  // namespace olai
