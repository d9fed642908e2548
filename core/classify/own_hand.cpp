#include "core/classify/own_hand.h"

#include <Eigen/Core>
#include <map>

namespace olai {

void OwnHand::add(Symbol form, std::vector<float> embedding) {
  if (!embedding.empty()) examples_.push_back({form, std::move(embedding)});
}

void OwnHand::adjust(Scores& scores) const {
  // A sample's say grows from nothing to kMostNats between these two cosines.
  constexpr float kUnlike = 0.6F;
  constexpr float kAlike = 0.95F;
  constexpr float kMostNats = 5;
  constexpr std::size_t kMostVoices = 3;

  const Eigen::Index size = std::ssize(scores.embedding);
  const auto seen = Eigen::VectorXf::Map(scores.embedding.data(), size);
  std::map<Symbol, std::vector<float>> voices;
  for (const Example& example : examples_) {
    if (std::ssize(example.embedding) != size) continue;
    const float cosine = seen.dot(Eigen::VectorXf::Map(example.embedding.data(), size));
    if (cosine > kUnlike)
      voices[example.form].push_back(std::min((cosine - kUnlike) / (kAlike - kUnlike), 1.0F));
  }
  float total = 1;
  for (auto& [form, says] : voices) {
    std::sort(says.rbegin(), says.rend());
    says.resize(kMostVoices);
    float& value = scores.logProbabilities[form];
    total -= std::exp(value);
    for (const float say : says) value += kMostNats * say * say;
    total += std::exp(value);
  }
  const float shift = std::log(total);
  for (float& value : scores.logProbabilities) value -= shift;
}

}  // namespace olai
