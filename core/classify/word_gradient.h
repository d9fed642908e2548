#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "core/classify/word_network.h"

namespace olai {

struct PictureLesson {
  WordPicture picture;
  Glyphs glyphs;
};

/// Backpropagation of the CTC loss through the word network. It keeps its buffers from one batch
/// to the next, and serves one thread.
class WordGradient {
 public:
  /// Places whose error, squared, is under `negligible` times the mean of their layer's are passed
  /// over, which saves much of the work. Throws Error for a network that it cannot train.
  WordGradient(const WordModel& shape, float negligible);
  ~WordGradient();

  /// Returns the summed loss in nats, and leaves its gradient in gradient(). Empty if `giveUp`,
  /// which is asked before each layer, says so. Precondition: the model has that shape.
  std::optional<double> compute(const WordModel& model, std::span<const PictureLesson> batch,
                                const std::function<bool()>& giveUp = {});
  /// In the places of the model's weights.
  const WordModel& gradient() const { return gradient_; }

 private:
  class Layer;

  WordModel gradient_;
  /// The last is that of the glyphs.
  std::vector<Layer> layers_;
};

}  // namespace olai
