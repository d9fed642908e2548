#include "core/engine/papers/hmm_model.h"

#include <numbers>

#include "core/base/binary.h"

namespace olai {

void HmmModel::validate() const {
  requireIntact(classes.size() == symbols.size() && !classes.empty(),
                "the models do not fit their classes");
  for (const auto* models : {&symbols, &penUps}) {
    for (const Hmm& model : *models) {
      requireIntact(!model.empty() && model.size() <= 200, "a model has a wrong number of states");
      for (const HmmState& state : model) {
        requireIntact(state.stay > 0 && state.stay < 1 && !state.mixture.empty(),
                      "a state is out of range");
        for (const Gaussian& gaussian : state.mixture) {
          requireIntact(
              gaussian.weight > 0 && gaussian.means.size() == kHmmFeatures &&
                  gaussian.variances.size() == kHmmFeatures &&
                  *std::min_element(gaussian.variances.begin(), gaussian.variances.end()) > 1e-6F,
              "a Gaussian is out of range");
        }
      }
    }
  }
}

StateScorer::StateScorer(const HmmState& state)
    : logStay_(std::log(state.stay)), logLeave_(std::log(1 - state.stay)) {
  for (const Gaussian& gaussian : state.mixture) {
    Component& part = components_.emplace_back(Component{std::log(gaussian.weight), {}, {}});
    for (std::size_t d = 0; d < kHmmFeatures; ++d) {
      part.constant -= std::log(2 * std::numbers::pi_v<float> * gaussian.variances[d]) / 2;
      part.means[d] = gaussian.means[d];
      part.halfPrecisions[d] = 0.5F / gaussian.variances[d];
    }
  }
}

float StateScorer::component(std::size_t index, const Frame& frame) const {
  const Component& part = components_[index];
  float value = part.constant;
  for (std::size_t d = 0; d < kHmmFeatures; ++d) {
    const float offset = frame.features[d] - part.means[d];
    value -= offset * offset * part.halfPrecisions[d];
  }
  return value;
}

float StateScorer::emission(const Frame& frame) const {
  float value = component(0, frame);
  for (std::size_t i = 1; i < components_.size(); ++i) value = logSum(value, component(i, frame));
  return value;
}

float viterbiScore(std::span<const StateScorer> states, std::span<const Frame> frames) {
  std::vector<float> scores(states.size(), kNoPath);
  float entry = 0;
  for (const Frame& frame : frames) {
    for (std::size_t s = states.size(); s-- > 0;) {
      const float arriving = s > 0 ? scores[s - 1] + states[s - 1].logLeave() : entry;
      scores[s] = std::max(scores[s] + states[s].logStay(), arriving) + states[s].emission(frame);
    }
    entry = kNoPath;
  }
  return scores.back() + states.back().logLeave();
}

}  // namespace olai
