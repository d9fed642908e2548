#include "core/classify/word_model.h"

#include <algorithm>

#include "core/base/binary.h"
#include "core/classify/convolve.h"
#include "core/ink/word_picture.h"

namespace olai {
namespace {

template <typename Value, typename Model>
std::vector<std::span<Value>> tensorsOf(Model& model) {
  std::vector<std::span<Value>> all;
  for (auto& layer : model.layers) all.insert(all.end(), {layer.weights, layer.biases});
  all.insert(all.end(), {model.glyphWeights, model.glyphBiases});
  return all;
}

}  // namespace

std::vector<std::span<float>> WordModel::tensors() { return tensorsOf<float>(*this); }

std::vector<std::span<const float>> WordModel::tensors() const {
  return tensorsOf<const float>(*this);
}

bool WordModel::hasShapeOf(const WordModel& other) const {
  const auto size = [](std::span<const float> tensor) { return tensor.size(); };
  return glyphs == other.glyphs && std::ranges::equal(tensors(), other.tensors(), {}, size, size);
}

WordModel blended(WordModel model, const WordModel& other, float share) {
  const std::vector<std::span<const float>> others = other.tensors();
  for (std::size_t i = 0; const std::span<float> tensor : model.tensors()) {
    std::ranges::transform(tensor, others[i++], tensor.begin(),
                           [&](float own, float theirs) { return own + share * (theirs - own); });
  }
  return model;
}

void WordModel::validate() const {
  const auto within = [](std::int64_t value, int low, int high) {
    return value >= low && value <= high;
  };
  requireIntact(within(std::ssize(layers), 1, 32) && within(std::ssize(glyphs), 2, 4096),
                "the number of layers or glyphs is wrong");
  int channels = kRasterChannels;
  int height = kWordPictureHeight;
  int columnWidth = 1;
  bool alongTheLine = false;
  for (const WordLayer& layer : layers) {
    requireIntact(layer.inputs == channels && within(layer.outputs, 1, 1024) &&
                      layer.outputs % kPanel == 0 && within(layer.rowPadding, 0, 2) &&
                      within(layer.rows, 1, height + 2 * layer.rowPadding) &&
                      within(layer.rowStride, 1, 2) && within(layer.columnStride, 1, 2) &&
                      within(layer.columns, 1, 5) &&
                      (layer.columns % 2 == 1 || layer.columnStride == 2) &&
                      within(layer.dilation, 1, layer.residual != 0 ? 16 : 1) &&
                      std::ssize(layer.biases) == layer.outputs &&
                      std::ssize(layer.weights) ==
                          std::int64_t{layer.rows} * layer.columns * channels * layer.outputs,
                  "a layer's sizes do not fit");
    alongTheLine = alongTheLine || layer.residual != 0;
    requireIntact(!alongTheLine || (layer.residual == 1 && height == 1 && layer.rows == 1 &&
                                    layer.rowPadding == 0 && layer.columnStride == 1 &&
                                    layer.outputs == channels),
                  "a layer along the line does not fit");
    height = (height + 2 * layer.rowPadding - layer.rows) / layer.rowStride + 1;
    columnWidth *= layer.columnStride;
    requireIntact(columnWidth <= kColumnWidth, "the layers do not fit the picture");
    channels = layer.outputs;
  }
  requireIntact(height == 1 && columnWidth == kColumnWidth && layers.front().residual == 0,
                "the layers do not fit the picture");
  requireIntact(
      glyphBiases.size() == glyphs.size() && glyphWeights.size() == glyphs.size() * channels,
      "the glyphs do not fit the last layer");
}

}  // namespace olai
