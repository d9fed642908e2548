#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace olai {

/// A convolution over a word's picture followed by ReLU, with batch normalisation folded in.
struct WordLayer {
  std::int32_t inputs = 0;
  std::int32_t outputs = 0;
  std::int32_t rows = 3;
  std::int32_t columns = 3;
  std::int32_t rowStride = 1;
  std::int32_t columnStride = 1;
  std::int32_t rowPadding = 1;
  /// Between the columns that it looks at.
  std::int32_t dilation = 1;
  /// 1 if its input is added to its result. Such layers come last, and see a single row.
  std::int32_t residual = 0;
  /// [row][column][input][output]
  std::vector<float> weights{};
  std::vector<float> biases{};

  int columnPadding() const { return dilation * ((columns - 1) / 2); }

  static void fields(auto& io, auto& self) {
    io(self.inputs, self.outputs, self.rows, self.columns, self.rowStride, self.columnStride,
       self.rowPadding, self.dilation, self.residual, self.biases);
    io.halves(self.weights);
  }
};

/// The network that reads a whole word: for each column of its picture, which glyph is there.
struct WordModel {
  static constexpr const char* kKind = "words";

  /// The first is the blank.
  std::vector<std::string> glyphs;
  std::vector<WordLayer> layers;
  /// [output of the last layer][glyph]
  std::vector<float> glyphWeights;
  std::vector<float> glyphBiases;

  static void fields(auto& io, auto& self) {
    io(self.glyphs, self.layers, self.glyphBiases);
    io.halves(self.glyphWeights);
  }
  void validate() const;
  /// Whether the two differ in their weights alone.
  bool hasShapeOf(const WordModel& other) const;
  /// Each layer's weights and biases in turn, and then the glyphs'.
  std::vector<std::span<float>> tensors();
  std::vector<std::span<const float>> tensors() const;
};

/// The weights that lie `share` of the way to the other's. Precondition: the two have one shape.
WordModel blended(WordModel model, const WordModel& other, float share);

}  // namespace olai
