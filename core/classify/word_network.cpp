#include "core/classify/word_network.h"

#include <Eigen/Core>
#include <algorithm>

namespace olai {
namespace {

/// [row][column][channel]
struct FeatureMap {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::vector<float> values{};
};

/// `values` have the size of `map`, and may be its own. The layer's result takes their place there.
void applyWordLayer(const WordLayer& layer, const LayerWeights& weights, const float* values,
                    FeatureMap& map) {
  // Kept between calls: mapping fresh pages for these would cost more than the arithmetic.
  thread_local std::vector<float> padded;
  thread_local std::vector<const float*> windows;
  const std::size_t channels = layer.inputs;
  const std::size_t pitch = (map.columns + 2 * layer.columnPadding()) * channels;
  const std::size_t height = map.rows + 2 * layer.rowPadding;
  padded.resize(std::max(padded.size(), height * pitch));
  float* written = padded.data();
  for (std::size_t row = 0; row < map.rows; ++row) {
    float* start = &padded[(row + layer.rowPadding) * pitch + layer.columnPadding() * channels];
    std::fill(written, start, 0.0F);
    written = std::copy_n(&values[row * map.columns * channels], map.columns * channels, start);
  }
  const std::span input(padded.data(), height * pitch);
  std::fill(written, std::to_address(input.end()), 0.0F);
  map.rows = (height - layer.rows) / layer.rowStride + 1;
  map.columns /= layer.columnStride;
  windows.clear();
  for (std::size_t row = 0; row < map.rows; ++row) {
    for (std::size_t column = 0; column < map.columns; ++column)
      windows.push_back(
          &padded[row * layer.rowStride * pitch + column * layer.columnStride * channels]);
  }
  map.values.resize(std::max(map.values.size(), windows.size() * layer.outputs));
  const std::size_t outputs = layer.outputs;
  const std::size_t rows = layer.rows;
  const std::size_t columns = layer.columns;
  if (layer.residual == 0) {
    weights.convolve({windows, rows, columns * channels, pitch, outputs, nullptr,
                      layer.biases.data(), map.values.data()},
                     input);
    return;
  }
  // The columns that it looks at lie apart, so each is a row to the kernel.
  weights.convolve({windows, columns, channels, layer.dilation * channels, outputs, nullptr,
                    layer.biases.data(), map.values.data()},
                   input);
  const auto size = static_cast<Eigen::Index>(map.columns * channels);
  Eigen::ArrayXf::Map(map.values.data(), size) +=
      Eigen::ArrayXf::Map(&padded[layer.columnPadding() * channels], size);
}

}  // namespace

WordNetwork::WordNetwork(WordModel model)
    : model_(std::move(model)),
      glyphWeights_(model_.glyphWeights, model_.glyphs.size()),
      glyphBiases_(model_.glyphBiases) {
  for (const WordLayer& layer : model_.layers) weights_.emplace_back(layer.weights, layer.outputs);
  glyphBiases_.resize(glyphWeights_.outputs());
}

Columns WordNetwork::columnsOf(const WordPicture& picture, float temperature) const {
  thread_local FeatureMap map;
  map.rows = kWordPictureHeight;
  map.columns = picture.width;
  for (std::size_t i = 0; i < weights_.size(); ++i)
    applyWordLayer(model_.layers[i], weights_[i], (i == 0 ? picture.pixels : map.values).data(),
                   map);
  const std::size_t channels = model_.layers.back().outputs;
  std::vector<const float*> windows;
  for (std::size_t column = 0; column < map.columns; ++column)
    windows.push_back(&map.values[column * channels]);
  std::vector<float> logits(map.columns * glyphBiases_.size());
  convolve({windows, 1, channels, 0, glyphBiases_.size(), glyphWeights_.data(), glyphBiases_.data(),
            logits.data(), false});
  return oddsOf(logits, glyphBiases_.size(), model_.glyphs.size(), temperature);
}

Columns oddsOf(std::span<const float> logits, std::size_t pitch, std::size_t glyphs,
               float temperature) {
  const std::size_t count = logits.size() / pitch;
  Columns columns{count, glyphs, std::vector<float>(count * glyphs)};
  for (std::size_t column = 0; column < count; ++column) {
    const auto in = Eigen::ArrayXf::Map(&logits[column * pitch], static_cast<Eigen::Index>(glyphs));
    auto out = Eigen::ArrayXf::Map(columns.at(column), in.size());
    // The floor keeps clear of denormal numbers, which are slow.
    constexpr float kLeastLogit = -40;
    out = ((in - in.maxCoeff()) / temperature).max(kLeastLogit).exp();
    const float total = out.sum();
    // Absurd weights can overflow.
    if (total >= 1) {
      out /= total;
    } else {
      out.setZero();
    }
  }
  return columns;
}

}  // namespace olai
