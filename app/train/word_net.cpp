#include "app/train/word_net.h"

#include "core/base/error.h"
#include "core/ink/raster.h"
#include "core/script/glyphs.h"

namespace olai {
namespace {

constexpr int kLineChannels = 256;

std::vector<WordLayer> wordArchitecture() {
  std::vector<WordLayer> layers{{kRasterChannels, 32, 4, 4, 2, 2},
                                {32, 64, 3, 3, 2, 2},
                                {64, 64, 3, 3, 1, 1},
                                {64, 96, 3, 3, 2, 1},
                                {96, 128, 3, 3, 1, 1},
                                {128, kLineChannels, 6, 1, 1, 1, 0}};
  for (const int dilation : {1, 2, 4, 6})
    layers.push_back({kLineChannels, kLineChannels, 1, 3, 1, 1, 0, dilation, 1});
  return layers;
}

torch::Tensor convolved(const torch::Tensor& x, const torch::Tensor& kernel,
                        const WordLayer& layer) {
  return torch::conv2d(x, kernel, {}, {layer.rowStride, layer.columnStride},
                       {layer.rowPadding, layer.columnPadding()}, {1, layer.dilation});
}

std::vector<float> flatValues(const torch::Tensor& tensor) {
  const torch::Tensor flat = tensor.detach().contiguous();
  return {flat.data_ptr<float>(), flat.data_ptr<float>() + flat.numel()};
}

}  // namespace

WordNet::WordNet(bool bfloat)
    : layers_(wordArchitecture()), glyphs_(allGlyphNames()), bfloat_(bfloat) {
  for (const WordLayer& layer : layers_) {
    const std::string number = std::to_string(kernels_.size());
    const torch::Tensor kernel =
        torch::randn({layer.outputs, layer.inputs, layer.rows, layer.columns}) /
        std::sqrt(layer.inputs * layer.rows * layer.columns);
    kernels_.push_back(register_parameter("kernel" + number, kernel));
    norms_.push_back(register_module(
        "norm" + number,
        torch::nn::BatchNorm2d(torch::nn::BatchNorm2dOptions(layer.outputs).momentum(0.01))));
  }
  glyphWeights_ = register_parameter("glyphs", torch::zeros({std::ssize(glyphs_), kLineChannels}));
  glyphBiases_ = register_parameter("biases", torch::zeros({std::ssize(glyphs_)}));
}

torch::Tensor WordNet::forward(const torch::Tensor& pictures) {
  const auto type = bfloat_ ? torch::kBFloat16 : torch::kFloat;
  const auto ready = [&](const torch::Tensor& kernel) {
    return kernel.to(type, false, false, torch::MemoryFormat::ChannelsLast);
  };
  torch::Tensor x = pictures.permute({0, 3, 1, 2}).to(type);
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    const WordLayer& layer = layers_[i];
    const torch::Tensor result = norms_[i](convolved(x, ready(kernels_[i]), layer)).relu_();
    x = layer.residual != 0 ? x + result : result;
  }
  return torch::linear(x.squeeze(2).transpose(1, 2).to(torch::kFloat), glyphWeights_, glyphBiases_);
}

WordModel WordNet::exported() const {
  WordModel model{glyphs_, layers_, flatValues(glyphWeights_.t()), flatValues(glyphBiases_)};
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    const auto& norm = *norms_[i];
    const torch::Tensor gain = norm.weight / (norm.running_var + norm.options.eps()).sqrt();
    model.layers[i].weights = flatValues(kernels_[i].permute({2, 3, 1, 0}) * gain);
    model.layers[i].biases = flatValues(norm.bias - norm.running_mean * gain);
  }
  return model;
}

void WordNet::startFrom(const WordModel& model, std::vector<torch::Tensor> batches) {
  const auto sameSize = [](const WordLayer& a, const WordLayer& b) {
    return a.weights.size() == b.weights.size();
  };
  if (!std::ranges::equal(model.layers, exported().layers, sameSize))
    throw Error("the network to start from has other layers");
  const torch::NoGradGuard noGradients;
  for (torch::Tensor& x : batches) x = x.permute({0, 3, 1, 2});
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    const WordLayer& layer = model.layers[i];
    const torch::Tensor kernel = torch::tensor(layer.weights)
                                     .view({layer.rows, layer.columns, layer.inputs, layer.outputs})
                                     .permute({3, 2, 0, 1});
    const torch::Tensor biases = torch::tensor(layer.biases);
    torch::Tensor mean = torch::zeros_like(biases);
    torch::Tensor variance = torch::zeros_like(biases);
    for (torch::Tensor& x : batches) {
      const torch::Tensor sums = convolved(x, kernel, layer);
      mean += sums.mean({0, 2, 3}) / std::ssize(batches);
      variance += sums.var({0, 2, 3}) / std::ssize(batches);
      const torch::Tensor result = (sums + biases.view({-1, 1, 1})).relu_();
      x = layer.residual != 0 ? x + result : result;
    }
    const torch::Tensor length = kernel.square().sum({1, 2, 3}).sqrt() + 1e-6;
    auto& norm = *norms_[i];
    kernels_[i].copy_(kernel / length.view({-1, 1, 1, 1}));
    norm.running_mean.copy_(mean / length);
    norm.running_var.copy_(variance / length.square());
    norm.weight.copy_(length * (norm.running_var + norm.options.eps()).sqrt());
    norm.bias.copy_(biases + mean);
  }
  const torch::Tensor weights = torch::tensor(model.glyphWeights).view({kLineChannels, -1}).t();
  const torch::Tensor biases = torch::tensor(model.glyphBiases);
  for (std::int64_t glyph = 0; glyph < std::ssize(glyphs_); ++glyph) {
    const std::int64_t known =
        std::ranges::find(model.glyphs, glyphs_[glyph]) - model.glyphs.begin();
    // A new glyph starts as the mean of the others, which is unlikely everywhere.
    const bool isNew = known == std::ssize(model.glyphs);
    glyphWeights_[glyph].copy_(isNew ? weights.mean(0) : weights[known]);
    glyphBiases_[glyph].copy_(isNew ? biases.mean() : biases[known]);
  }
}

}  // namespace olai
