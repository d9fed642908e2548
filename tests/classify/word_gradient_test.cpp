#include "core/classify/word_gradient.h"

#include <numeric>

#include "tests/support.h"

namespace olai::test {
namespace {

/// With each kind of layer that the shipped network has.
WordModel anySmallNetwork(Random& random) {
  WordModel model{{"", "a", "b", "c"},
                  {{kRasterChannels, 16, 4, 4, 2, 2},
                   {16, 16, 3, 3, 2, 2},
                   {16, 32, 3, 3, 2, 1},
                   {32, 16, 6, 1, 1, 1, 0},
                   {16, 16, 1, 3, 1, 1, 0, 1, 1},
                   {16, 16, 1, 3, 1, 1, 0, 4, 1}},
                  std::vector<float>(16 * 4),
                  std::vector<float>(4)};
  for (WordLayer& layer : model.layers) {
    layer.weights.resize(std::size_t(layer.rows) * layer.columns * layer.inputs * layer.outputs);
    layer.biases.resize(layer.outputs);
  }
  for (const std::span<float> tensor : model.tensors()) {
    for (float& value : tensor) value = static_cast<float>(random.normal(0.12));
  }
  model.validate();
  return model;
}

std::vector<PictureLesson> anyBatch(Random& random) {
  std::vector<PictureLesson> batch{{{24, {}}, {1, 2}}, {{40, {}}, {3, 3, 1}}, {{12, {}}, {2}}};
  for (PictureLesson& lesson : batch) {
    lesson.picture.pixels.resize(std::size_t(lesson.picture.width) * kWordPictureHeight *
                                 kRasterChannels);
    for (float& pixel : lesson.picture.pixels) pixel = static_cast<float>(random.uniform(0, 1));
  }
  return batch;
}

TEST(WordGradient, IsTheSlopeOfTheLossInEveryTensor) {
  forSeeds(3, [](Random& random) {
    const WordModel model = anySmallNetwork(random);
    const std::vector<PictureLesson> batch = anyBatch(random);
    WordGradient exact(model, 0);
    exact.compute(model, batch);
    const WordModel gradient = exact.gradient();
    for (std::size_t i = 0; i < model.tensors().size(); ++i) {
      const std::span<const float> slopes = gradient.tensors()[i];
      const double length =
          std::sqrt(std::inner_product(slopes.begin(), slopes.end(), slopes.begin(), 0.0));
      // Along the gradient alone, a weight that it wrongly leaves at 0 would go unnoticed.
      std::vector<double> way;
      for (const float slope : slopes)
        way.push_back(slope / length + random.normal(2 / std::sqrt(slopes.size())));
      const auto lossAt = [&](double step) {
        WordModel moved = model;
        const std::span<float> tensor = moved.tensors()[i];
        for (std::size_t at = 0; float& value : tensor)
          value += static_cast<float>(step * way[at++]);
        return exact.compute(moved, batch).value();
      };
      constexpr double kStep = 1e-3;
      EXPECT_NEAR((lossAt(kStep) - lossAt(-kStep)) / (2 * kStep),
                  std::inner_product(way.begin(), way.end(), slopes.begin(), 0.0), 0.03 * length)
          << "tensor " << i;
    }
  });
}

TEST(WordGradient, HasTheLossOfTheNetworkThatReadsAndKeepsWordsApart) {
  Random random(1);
  const WordModel model = anySmallNetwork(random);
  const std::vector<PictureLesson> batch = anyBatch(random);
  WordGradient gradient(model, 0);
  double alone = 0;
  double read = 0;
  for (const PictureLesson& lesson : batch) {
    alone += gradient.compute(model, {&lesson, 1}).value();
    read -= textScore(WordNetwork(model).columnsOf(lesson.picture), lesson.glyphs);
  }
  EXPECT_NEAR(gradient.compute(model, batch).value(), alone, 1e-3);
  // The reading network rounds to bytes.
  EXPECT_NEAR(read, alone, 0.03 * alone);
  EXPECT_FALSE(gradient.compute(model, batch, [] { return true; }));
}

}  // namespace
}  // namespace olai::test
