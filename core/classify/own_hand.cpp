#include "core/classify/own_hand.h"

#include <Eigen/Core>

namespace olai {
namespace {

/// Cosines between embeddings. Two samples of one symbol by one writer are above kRelated 49 times
/// in 50, above kUsual 9 times in 10, and above kAlike 3 times in 4.
constexpr float kRelated = 0.65F;
constexpr float kUsual = 0.74F;
constexpr float kAlike = 0.8F;
constexpr float kNatsPerCosine = 42;
/// How far below the best form each alike sample can reach, in nats.
constexpr float kReach = 6;
constexpr std::size_t kMostVoices = 3;

float bonusFor(const std::vector<std::vector<float>>& samples, const std::vector<float>& seen,
               float deficit) {
  if (static_cast<float>(std::min(samples.size(), kMostVoices)) * kReach < deficit) return 0;
  const auto vectorOf = [](const auto& v) { return Eigen::VectorXf::Map(v.data(), std::ssize(v)); };
  std::vector<float> cosines(kMostVoices, 0);
  for (const std::vector<float>& sample : samples) {
    if (sample.size() == seen.size()) cosines.push_back(vectorOf(sample).dot(vectorOf(seen)));
  }
  std::sort(cosines.rbegin(), cosines.rend());
  float reach = kReach;
  float likeness = std::max(cosines[0] - kRelated, 0.0F);
  for (std::size_t i = 1; i < kMostVoices && cosines[i] > kAlike; ++i) {
    reach += kReach;
    likeness += cosines[i] - kAlike;
  }
  return deficit <= reach ? kNatsPerCosine * likeness : 0;
}

}  // namespace

void OwnHand::add(Symbol form, std::vector<float> embedding) {
  if (!embedding.empty()) samples_[form].push_back(std::move(embedding));
}

void OwnHand::adjust(Scores& scores) const {
  std::vector<float>& values = scores.logProbabilities;
  const float best = values[scores.best()];
  const float illegibility = 1 - scores.legibility();
  std::map<Symbol, float> bonuses;
  float most = 0;
  for (const auto& [form, samples] : samples_)
    most = std::max(most, bonuses[form] = bonusFor(samples, scores.embedding, best - values[form]));
  if (most == 0) return;
  // A faint likeness tells taught forms apart, but is no evidence against an untaught one, nor that
  // the ink is a symbol at all.
  const auto allowance = [&](float cosine) {
    return std::min(most, kNatsPerCosine * (cosine - kRelated));
  };
  float total = illegibility * std::exp(allowance(kAlike));
  for (std::size_t form = 0; form < values.size(); ++form) {
    if (values[form] <= kImpossible) continue;
    const auto taught = bonuses.find(static_cast<Symbol>(form));
    values[form] += taught != bonuses.end() ? taught->second : allowance(kUsual);
    total += std::exp(values[form]);
  }
  for (float& value : values) {
    if (value > kImpossible) value = std::max(value - std::log(total), kImpossible / 2);
  }
}

}  // namespace olai
