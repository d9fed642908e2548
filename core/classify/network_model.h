#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace olai {

/// A convolution followed by ReLU, with batch normalisation folded in. A dense layer is one whose
/// kernel covers its whole input.
struct ConvLayer {
  std::int32_t inputs = 0;
  std::int32_t outputs = 0;
  std::int32_t kernel = 3;
  std::int32_t stride = 1;
  std::int32_t padding = 1;
  /// 2 for a 2×2 max pooling afterwards, else 1.
  std::int32_t pooling = 1;
  /// [row][column][input][output]
  std::vector<float> weights{};
  std::vector<float> biases{};

  static void fields(auto& io, auto& self) {
    io(self.inputs, self.outputs, self.kernel, self.stride, self.padding, self.pooling,
       self.biases);
    io.halves(self.weights);
  }
};

/// The shape network. The classes are scored on the last layer's output.
struct NetworkModel {
  static constexpr const char* kKind = "network";

  /// The text of each class's form. One more class, the last, is "not a symbol".
  std::vector<std::string> classes;
  std::vector<ConvLayer> layers;
  /// [class][output of the last layer]
  std::vector<float> classWeights;
  std::vector<float> classBiases;

  static void fields(auto& io, auto& self) {
    io(self.classes, self.layers, self.classBiases);
    io.halves(self.classWeights);
  }
  void validate() const;
};

/// A slower network that sees more detail. It is asked only where the shape network doubts.
struct ReviewModel : NetworkModel {
  static constexpr const char* kKind = "review";
};

/// The side of the picture that these layers reduce to one pixel.
int pictureSize(const std::vector<ConvLayer>& layers);

}  // namespace olai
