#include "core/classify/word_model.h"

#include "core/base/binary.h"
#include "core/classify/convolve.h"
#include "core/ink/word_picture.h"

namespace olai {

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
