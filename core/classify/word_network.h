#pragma once

#include "core/classify/ctc.h"
#include "core/classify/layer_weights.h"
#include "core/classify/word_model.h"
#include "core/ink/word_picture.h"

namespace olai {

/// Turns a word's picture into the odds of each glyph in each column. Thread-safe.
class WordNetwork {
 public:
  /// Precondition: the model is valid.
  explicit WordNetwork(WordModel model);

  /// The odds are raised to the power 1 / `temperature`.
  Columns columnsOf(const WordPicture& picture, float temperature = 1) const;
  const WordModel& model() const { return model_; }

 private:
  WordModel model_;
  std::vector<LayerWeights> weights_;
  Panels glyphWeights_;
  std::vector<float> glyphBiases_;
};

/// The softmax of each column's first `glyphs` logits, of which it has `pitch`.
Columns oddsOf(std::span<const float> logits, std::size_t pitch, std::size_t glyphs,
               float temperature = 1);

}  // namespace olai
