#include "core/classify/network.h"

#include <Eigen/Core>
#include <span>

#include "core/base/binary.h"
#include "core/classify/layer_weights.h"
#include "core/ink/raster.h"

namespace olai {
namespace packing {

struct PackedLayer {
  ConvLayer shape;
  LayerWeights weights;

  explicit PackedLayer(const ConvLayer& layer)
      : shape(layer), weights(layer.weights, layer.outputs) {
    shape.weights = {};
  }
};

}  // namespace packing

namespace {

using packing::PackedLayer;

/// A square picture, channels innermost.
struct Activations {
  std::size_t size = 0;
  std::size_t channels = 0;
  std::vector<float> values;

  float* at(std::size_t y, std::size_t x) { return &values[(y * size + x) * channels]; }
  void reshape(std::size_t side, std::size_t depth) {
    size = side;
    channels = depth;
    values.resize(std::max(values.size(), size * size * channels));
  }
};

/// Max-pools `from` and surrounds it with zeros, in one pass.
void poolAndPad(Activations& from, std::size_t pooling, std::size_t padding, Activations& to) {
  using Pixel = Eigen::Map<Eigen::ArrayXf>;
  const std::size_t side = from.size / pooling;
  to.reshape(side + 2 * padding, from.channels);
  std::fill_n(to.values.begin(), to.size * to.size * to.channels, 0.0F);
  const auto channels = static_cast<Eigen::Index>(from.channels);
  for (std::size_t y = 0; y < side; ++y) {
    if (pooling == 1) {
      std::copy_n(from.at(y, 0), side * from.channels, to.at(y + padding, padding));
      continue;
    }
    for (std::size_t x = 0; x < side; ++x) {
      const auto corner = [&](std::size_t down, std::size_t across) {
        return Pixel(from.at(2 * y + down, 2 * x + across), channels);
      };
      Pixel(to.at(y + padding, x + padding), channels) =
          corner(0, 0).max(corner(0, 1)).max(corner(1, 0).max(corner(1, 1)));
    }
  }
}

/// All of a layer's windows go to the kernel as one batch.
void applyLayer(const PackedLayer& layer, Activations& padded, Activations& output) {
  const ConvLayer& shape = layer.shape;
  const std::size_t kernel = shape.kernel;
  output.reshape((padded.size - kernel) / shape.stride + 1, shape.outputs);
  std::vector<const float*> windows;
  windows.reserve(output.size * output.size);
  for (std::size_t y = 0; y < output.size; ++y) {
    for (std::size_t x = 0; x < output.size; ++x)
      windows.push_back(padded.at(y * shape.stride, x * shape.stride));
  }
  layer.weights.convolve(
      {windows, kernel, kernel * padded.channels, padded.size * padded.channels, output.channels,
       nullptr, shape.biases.data(), output.values.data()},
      std::span(padded.values).first(padded.size * padded.size * padded.channels));
}

/// Adds the activations inside the padding, scaled to make half of a unit vector.
void appendHalf(Activations& from, std::size_t padding, std::vector<float>& embedding) {
  const std::size_t start = embedding.size();
  for (std::size_t y = padding; y + padding < from.size; ++y) {
    const float* row = from.at(y, padding);
    embedding.insert(embedding.end(), row, row + (from.size - 2 * padding) * from.channels);
  }
  auto half = Eigen::VectorXf::Map(embedding.data() + start,
                                   static_cast<Eigen::Index>(embedding.size() - start));
  half /= std::sqrt(2 * half.squaredNorm() + 1e-12F);
}

}  // namespace

int pictureSize(const std::vector<ConvLayer>& layers) {
  constexpr int kLargest = 256;
  int size = 1;
  for (auto layer = layers.rbegin(); layer != layers.rend(); ++layer) {
    size = (size * layer->pooling - 1) * layer->stride + layer->kernel - 2 * layer->padding;
    requireIntact(size <= kLargest, "the layers do not fit any picture");
  }
  return size;
}

void NetworkModel::validate() const {
  requireIntact(!layers.empty() && layers.size() <= 32, "the number of layers is wrong");
  int channels = kRasterChannels;
  const auto within = [](int value, int low, int high) { return value >= low && value <= high; };
  for (const ConvLayer& layer : layers) {
    requireIntact(layer.inputs == channels && within(layer.outputs, 1, 2048) &&
                      layer.outputs % kPanel == 0 && within(layer.kernel, 1, 16) &&
                      within(layer.stride, 1, 4) &&
                      within(layer.padding, 0, (layer.kernel - 1) / 2) &&
                      within(layer.pooling, 1, 2) && std::ssize(layer.biases) == layer.outputs &&
                      std::ssize(layer.weights) ==
                          std::int64_t{layer.kernel} * layer.kernel * channels * layer.outputs,
                  "a layer's sizes do not fit");
    channels = layer.outputs;
  }
  requireIntact(pictureSize(layers) >= 8, "the layers do not fit any picture");
  requireIntact(layers.back().pooling == 1 && !classes.empty() &&
                    classBiases.size() == classes.size() + 1 &&
                    classWeights.size() == classBiases.size() * channels,
                "the classes do not fit the last layer");
}

struct Network::Weights {
  std::vector<PackedLayer> layers;
  /// One column for each class.
  Eigen::MatrixXf classes;
  Eigen::VectorXf biases;
};

Network::Network(const NetworkModel& model, const Script& script)
    : forms_(formsNamed(script, model.classes)),
      formCount_(script.forms().size()),
      size_(pictureSize(model.layers)) {
  auto weights = std::make_unique<Weights>();
  for (const ConvLayer& layer : model.layers) weights->layers.emplace_back(layer);
  const Eigen::Index classes = std::ssize(model.classBiases);
  weights->classes =
      Eigen::MatrixXf::Map(model.classWeights.data(), model.layers.back().outputs, classes);
  weights->biases = Eigen::VectorXf::Map(model.classBiases.data(), classes);
  weights_ = std::move(weights);
}

Network::~Network() = default;

Scores Network::classify(const Ink& group, double minExtent) const {
  // Kept between calls: mapping fresh pages for these would cost more than the arithmetic.
  thread_local Activations plain;
  thread_local Activations padded;
  plain.reshape(size_, kRasterChannels);
  const Raster raster = rasterise(group, size_, minExtent);
  std::copy(raster.begin(), raster.end(), plain.values.begin());
  std::size_t pooling = 1;
  // The last layer knows which symbol this is; an earlier one still knows how it was written.
  constexpr std::ptrdiff_t kStyleLayerFromEnd = 3;
  std::vector<float> embedding;
  for (const PackedLayer& layer : weights_->layers) {
    poolAndPad(plain, pooling, layer.shape.padding, padded);
    if (std::to_address(weights_->layers.end()) - &layer == kStyleLayerFromEnd)
      appendHalf(padded, layer.shape.padding, embedding);
    applyLayer(layer, padded, plain);
    pooling = layer.shape.pooling;
  }
  const auto last = Eigen::VectorXf::Map(plain.values.data(), weights_->classes.rows());
  Eigen::ArrayXf logits = weights_->classes.transpose() * last + weights_->biases;
  logits -= logits.maxCoeff();
  logits -= std::log(logits.exp().sum());
  appendHalf(plain, 0, embedding);
  Scores scores{std::vector(formCount_, kImpossible), std::move(embedding)};
  for (Eigen::Index i = 0; i < std::ssize(forms_); ++i) {
    // Written so that a NaN from absurd weights also ends at the floor.
    scores.logProbabilities[forms_[i]] = logits[i] > kImpossible / 2 ? logits[i] : kImpossible / 2;
  }
  return scores;
}

}  // namespace olai
