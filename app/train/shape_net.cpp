#include "app/train/shape_net.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/ink/raster.h"

namespace olai {
namespace {

torch::Tensor tensorOf(const std::vector<float>& values) { return torch::tensor(values); }

std::vector<float> valuesOf(const torch::Tensor& tensor) {
  const torch::Tensor flat = tensor.detach().contiguous();
  return {flat.data_ptr<float>(), flat.data_ptr<float>() + flat.numel()};
}

torch::Tensor membershipOf(const std::vector<std::string>& classes) {
  std::map<char32_t, std::int64_t> columns;
  for (const std::string& text : classes) {
    for (const char32_t point : toCodePoints(nfd(text)))
      columns.emplace(point, std::ssize(columns));
  }
  torch::Tensor membership = torch::zeros({std::ssize(classes) + 1, std::ssize(columns)});
  for (std::int64_t row = 0; row < std::ssize(classes); ++row) {
    for (const char32_t point : toCodePoints(nfd(classes[row])))
      membership[row][columns[point]] = 1;
  }
  return membership;
}

}  // namespace

std::vector<ConvLayer> ShapeNet::architecture(bool review) {
  // The last kernel covers what is left of the picture: 32 pixels come to 2, and 48 to 3.
  return {{kRasterChannels, 32, 4, 2, 1, 1},
          {32, 48, 3, 1, 1, 2},
          {48, 96, 3, 1, 1, 1},
          {96, 96, 3, 1, 1, 2},
          {96, 128, 3, 1, 1, 1},
          {128, 160, 3, 1, 1, 2},
          {160, 256, review ? 3 : 2, 1, 0, 1}};
}

ShapeNet::ShapeNet(std::vector<ConvLayer> layers, std::vector<std::string> classes, bool bfloat)
    : layers_(std::move(layers)),
      classes_(std::move(classes)),
      bfloat_(bfloat),
      membership_(membershipOf(classes_)) {
  for (const ConvLayer& layer : layers_) {
    const std::string number = std::to_string(kernels_.size());
    const torch::Tensor kernel =
        torch::randn({layer.outputs, layer.inputs, layer.kernel, layer.kernel}) /
        std::sqrt(layer.inputs * layer.kernel * layer.kernel);
    kernels_.push_back(register_parameter("kernel" + number,
                                          kernel.contiguous(torch::MemoryFormat::ChannelsLast)));
    norms_.push_back(register_module("norm" + number, torch::nn::BatchNorm2d(layer.outputs)));
  }
  const std::int64_t embedding = layers_.back().outputs;
  sharedWeights_ =
      register_parameter("shared", torch::randn({membership_.size(1), embedding}) / 50);
  ownWeights_ = register_parameter("own", torch::randn({membership_.size(0), embedding}) / 50);
  biases_ = register_parameter("biases", torch::zeros({membership_.size(0)}));
}

torch::Tensor ShapeNet::classWeights() const {
  return membership_.mm(sharedWeights_) + ownWeights_;
}

torch::Tensor ShapeNet::forward(const torch::Tensor& pictures) {
  const auto type = bfloat_ ? torch::kBFloat16 : torch::kFloat;
  torch::Tensor x = pictures.permute({0, 3, 1, 2}).to(type);
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    const ConvLayer& layer = layers_[i];
    x = torch::conv2d(x, kernels_[i].to(type), {}, layer.stride, layer.padding);
    // Pooling first leaves a quarter of the values to normalise.
    if (layer.pooling > 1) x = torch::max_pool2d(x, layer.pooling);
    x = norms_[i](x).relu_();
  }
  x = torch::dropout(x.flatten(1).to(torch::kFloat), 0.15, is_training());
  return torch::linear(x, classWeights(), biases_);
}

NetworkModel ShapeNet::exported() const {
  NetworkModel model{classes_, layers_, valuesOf(classWeights()), valuesOf(biases_)};
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    const auto& norm = *norms_[i];
    const torch::Tensor gain = norm.weight / (norm.running_var + norm.options.eps()).sqrt();
    model.layers[i].weights = valuesOf(kernels_[i].permute({2, 3, 1, 0}) * gain);
    model.layers[i].biases = valuesOf(norm.bias - norm.running_mean * gain);
  }
  return model;
}

void ShapeNet::keepGainsPositive() {
  const torch::NoGradGuard noGradients;
  for (auto& norm : norms_) norm->weight.clamp_min_(0.01);
}

void ShapeNet::startFrom(const NetworkModel& model, const torch::Tensor& pictures) {
  const auto sameWidth = [](const ConvLayer& a, const ConvLayer& b) {
    return a.outputs == b.outputs;
  };
  if (!std::ranges::equal(model.layers, layers_, sameWidth))
    throw Error("the network to start from has other layers");
  const torch::NoGradGuard noGradients;
  torch::Tensor x = pictures.permute({0, 3, 1, 2});
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    const ConvLayer& from = model.layers[i];
    const ConvLayer& layer = layers_[i];
    torch::Tensor kernel = tensorOf(from.weights)
                               .view({from.kernel, from.kernel, from.inputs, from.outputs})
                               .permute({3, 2, 0, 1});
    const double shrink = static_cast<double>(from.kernel) / layer.kernel;
    kernel = torch::upsample_bilinear2d(kernel.contiguous(), {layer.kernel, layer.kernel}, false) *
             shrink * shrink;
    x = torch::conv2d(x, kernel, tensorOf(from.biases), layer.stride, layer.padding);
    if (layer.pooling > 1) x = torch::max_pool2d(x, layer.pooling);
    norms_[i]->weight.copy_(x.std({0, 2, 3}));
    norms_[i]->bias.copy_(x.mean({0, 2, 3}));
    kernels_[i].copy_(kernel / (kernel.square().sum({1, 2, 3}, true).sqrt() + 1e-6));
    x = x.relu();
  }
  if (model.classes != classes_) return;
  sharedWeights_.zero_();
  ownWeights_.copy_(tensorOf(model.classWeights).view_as(ownWeights_));
  biases_.copy_(tensorOf(model.classBiases));
}

}  // namespace olai
