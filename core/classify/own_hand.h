#pragma once

#include <map>

#include "core/classify/classifier.h"

namespace olai {

/// The user's own letter shapes, as a layer over a classifier that never changes.
class OwnHand {
 public:
  void add(Symbol form, std::vector<float> embedding);
  bool empty() const { return samples_.empty(); }
  /// Raises the forms whose samples the ink resembles. One sample can settle a doubt but not
  /// overturn a clear reading; it takes two or three that agree to do that.
  void adjust(Scores& scores) const;

 private:
  /// The embeddings of each form's samples.
  std::map<Symbol, std::vector<std::vector<float>>> samples_;
};

}  // namespace olai
