#pragma once

#include <span>
#include <string>

#include "core/engine/papers/hmm_features.h"

namespace olai {

/// With a diagonal covariance.
struct Gaussian {
  float weight = 1;
  std::vector<float> means;
  std::vector<float> variances;

  static void fields(auto& io, auto& self) { io(self.weight, self.means, self.variances); }
};

struct HmmState {
  /// The chance of staying for another frame; otherwise the next state follows.
  float stay = 0.5F;
  std::vector<Gaussian> mixture;

  static void fields(auto& io, auto& self) { io(self.stay, self.mixture); }
};

/// Left to right, with no skips.
using Hmm = std::vector<HmmState>;

struct HmmModel {
  static constexpr const char* kKind = "hmm";

  TraceOrder order;
  std::vector<std::string> classes;
  std::vector<Hmm> symbols;
  /// For the lifted pen between two symbols, by direction.
  std::vector<Hmm> penUps;

  static void fields(auto& io, auto& self) {
    io(self.order, self.classes, self.symbols, self.penUps);
  }
  void validate() const;
};

/// A state with its constants worked out.
class StateScorer {
 public:
  explicit StateScorer(const HmmState& state);

  float logStay() const { return logStay_; }
  float logLeave() const { return logLeave_; }
  /// The weighted log density of one Gaussian.
  float component(std::size_t index, const Frame& frame) const;
  float emission(const Frame& frame) const;

 private:
  struct Component {
    float constant;
    std::array<float, kHmmFeatures> means;
    std::array<float, kHmmFeatures> halfPrecisions;
  };
  float logStay_;
  float logLeave_;
  std::vector<Component> components_;
};

constexpr float kNoPath = -1e30F;

inline float logSum(float a, float b) {
  const float gap = std::abs(a - b);
  return std::max(a, b) + (gap < 12 ? std::log1p(std::exp(-gap)) : 0);
}

/// The log likelihood of the best path through all the states and out of the last.
float viterbiScore(std::span<const StateScorer> states, std::span<const Frame> frames);

}  // namespace olai
