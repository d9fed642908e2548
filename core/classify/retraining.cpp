#include "core/classify/retraining.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>

namespace olai {
namespace {

/// A step moves a tensor by at most this share of its root mean square.
constexpr float kStepOfSize = 0.008F;
/// The layers that look along the line, and the glyphs' own, move by this share of that. At the
/// full step they learn the lessons' words by heart, and not the shapes of the hand.
constexpr float kShareOfLateLayers = 0.15F;
/// As shares of all the steps: those over which the step grows, and over which it dwindles.
constexpr float kRisingShare = 0.1F;
constexpr float kFallingShare = 0.67F;
/// The share of the way from the shipped weights to the trained ones that is kept. Going the whole
/// way forgets the letters that the lessons lack.
constexpr float kShareKept = 0.5F;
/// See WordGradient.
constexpr float kNegligibleError = 0.05F;
constexpr float kMeanMemory = 0.9F;
constexpr float kSquaresMemory = 0.99F;

/// Adam with one second moment for a whole tensor: the weights of letters that the lessons lack get
/// tiny gradients, and should not move as far as the rest.
class TensorOptimiser {
 public:
  explicit TensorOptimiser(std::span<float> values)
      : values_(values.data(), std::ssize(values)),
        mean_(Eigen::ArrayXf::Zero(values_.size())),
        size_(std::sqrt(values_.square().mean())) {}

  void step(std::span<const float> gradient, float rate, int number) {
    const auto given = Eigen::ArrayXf::Map(gradient.data(), values_.size());
    mean_ = kMeanMemory * mean_ + (1 - kMeanMemory) * given;
    square_ = std::lerp(given.square().mean(), square_, kSquaresMemory);
    const auto unbiased = [&](float memory) {
      return 1 - std::pow(memory, static_cast<float>(number));
    };
    const float usual = std::sqrt(square_ / unbiased(kSquaresMemory)) + 1e-12F;
    values_ -= rate * size_ / (usual * unbiased(kMeanMemory)) * mean_;
  }

 private:
  Eigen::Map<Eigen::ArrayXf> values_;
  Eigen::ArrayXf mean_;
  float size_;
  float square_ = 0;
};

/// How many of the model's tensors belong to the layers that see a picture.
std::size_t earlyTensorsOf(const WordModel& model) {
  const auto late = std::ranges::find(model.layers, 1, &WordLayer::rows);
  return 2 * static_cast<std::size_t>(late - model.layers.begin());
}

}  // namespace

std::optional<WordModel> retrained(const WordModel& shipped, const WordModel* earlier,
                                   const Retraining& retraining) {
  WordModel model = earlier != nullptr ? blended(shipped, *earlier, 1 / kShareKept) : shipped;
  WordGradient backward(model, kNegligibleError);
  const std::vector<std::span<float>> tensors = model.tensors();
  std::vector<TensorOptimiser> optimisers(tensors.begin(), tensors.end());
  const std::size_t early = earlyTensorsOf(model);
  const auto steps = static_cast<float>(retraining.steps);
  for (int step = 1; step <= retraining.steps; ++step) {
    std::vector<PictureLesson> batch;
    for (int width = 0; width < retraining.batchWidth;) {
      if (retraining.giveUp && retraining.giveUp()) return std::nullopt;
      width += batch.emplace_back(retraining.nextLesson()).picture.width;
    }
    if (!backward.compute(model, batch, retraining.giveUp)) return std::nullopt;
    const auto done = static_cast<float>(step);
    const float rate = kStepOfSize * std::min({done / (kRisingShare * steps), 1.0F,
                                               (steps + 1 - done) / (kFallingShare * steps)});
    const std::vector<std::span<const float>> gradients = backward.gradient().tensors();
    for (std::size_t i = 0; i < optimisers.size(); ++i)
      optimisers[i].step(gradients[i], i < early ? rate : kShareOfLateLayers * rate, step);
  }
  model = blended(shipped, model, kShareKept);
  // Files hold 16 bits of each weight, and a hand must read the same once it has been kept.
  for (const std::span<float> tensor : model.tensors()) {
    for (float& weight : tensor) weight = static_cast<float>(Eigen::half(weight));
  }
  return model;
}

}  // namespace olai
