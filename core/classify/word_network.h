#pragma once

#include "core/classify/ctc.h"
#include "core/classify/layer_weights.h"
#include "core/classify/word_model.h"
#include "core/ink/word_picture.h"

namespace olai {

/// [column][channel]
using WordFeatures = std::vector<float>;

/// The word network's first layers, which turn a picture into a row of features. Thread-safe.
class WordTrunk {
 public:
  /// Precondition: the model is valid.
  explicit WordTrunk(const WordModel& model);
  WordFeatures featuresOf(const WordPicture& picture) const;

 private:
  std::vector<WordLayer> layers_;
  std::vector<LayerWeights> weights_;
};

/// Its layers along the line, and the glyphs. These are what a user's own hand retrains.
class WordHead {
 public:
  /// Leaves out the model's other layers.
  explicit WordHead(WordModel model);
  /// The odds are raised to the power 1 / `temperature`.
  Columns columnsOf(WordFeatures features, float temperature = 1) const;
  /// The features after its first so many layers.
  WordFeatures after(std::size_t layers, WordFeatures features) const;
  const WordModel& model() const { return model_; }

 private:
  WordModel model_;
  std::vector<LayerWeights> weights_;
  Panels glyphWeights_;
  std::vector<float> glyphBiases_;
};

}  // namespace olai
