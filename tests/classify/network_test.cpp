#include "core/classify/network.h"

#include <hwy/targets.h>

#include "core/classify/byte_convolve.h"
#include "core/classify/convolve.h"
#include "core/classify/panels.h"
#include "core/classify/reviewed.h"
#include "core/engine/model_store.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Scores, AreRankedAsAStableSortWouldRankThem) {
  forSeeds(50, [](Random& random) {
    Scores scores;
    Symbols sorted;
    for (Symbol form = 0; form < 40; ++form) {
      scores.logProbabilities.push_back(-static_cast<float>(random.below(12)));
      sorted.push_back(form);
    }
    const auto costOf = [&](Symbol form) { return -scores.logProbabilities[form]; };
    std::ranges::stable_sort(sorted, {}, costOf);
    EXPECT_EQ(scores.best(), sorted.front());
    std::erase_if(sorted, [&, least = costOf(sorted.front())](Symbol form) {
      return costOf(form) >= least + 4;
    });
    const std::size_t count = random.below(20);
    sorted.resize(std::min(sorted.size(), count));
    EXPECT_EQ(scores.ranked(count, 4), sorted);
  });
}

TEST(Convolve, AgreesWithPlainSumsOnEveryInstructionSet) {
  constexpr std::size_t kRows = 3;
  constexpr std::size_t kLength = 5;
  constexpr std::size_t kStride = 20;
  const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
  forSeeds(12, [&](Random& random) {
    const auto noise = [&](std::size_t size) {
      std::vector<float> values(size);
      for (float& value : values) value = static_cast<float>(random.within(1));
      return values;
    };
    const std::size_t outputs = kPanel * (1 + random.below(6));
    const std::vector<float> picture = noise(kRows * kStride);
    const std::vector<float> weights = noise(outputs * kRows * kLength);
    const std::vector<float> biases = noise(outputs);
    std::vector<const float*> windows;
    std::vector<float> expected;
    for (std::size_t w = 0, count = random.chance(0.3) ? 1 : 1 + random.below(14); w < count; ++w) {
      windows.push_back(&picture[w]);
      for (std::size_t o = 0; o < outputs; ++o) {
        float sum = biases[o];
        for (std::size_t k = 0; k < kRows * kLength; ++k) {
          sum += picture[w + k / kLength * kStride + k % kLength] *
                 weights[(o / kPanel * kRows * kLength + k) * kPanel + o % kPanel];
        }
        expected.push_back(std::max(sum, 0.0F));
      }
    }
    for (const std::int64_t target : targets) {
      hwy::SetSupportedTargetsForTest(target);
      std::vector<float> result(expected.size());
      convolve({windows, kRows, kLength, kStride, outputs, weights.data(), biases.data(),
                result.data()});
      EXPECT_THAT(result, testing::Pointwise(testing::FloatNear(1e-4F), expected))
          << hwy::TargetName(target);
    }
    hwy::SetSupportedTargetsForTest(0);
  });
}

TEST(Convolve, InBytesStaysWithinTheRoundingOfFloats) {
  if (!ByteWeights::areFaster()) GTEST_SKIP() << "this processor does not multiply bytes";
  constexpr std::size_t kRows = 3;
  constexpr std::size_t kStride = 100;
  forSeeds(12, [&](Random& random) {
    const std::size_t length = random.chance(0.5) ? 12 : 16;
    const std::size_t outputs = kPanel * (1 + random.below(7));
    std::vector<float> picture(kRows * kStride);
    std::vector<float> weights(outputs * kRows * length);
    std::vector<float> biases(outputs);
    // As after a rectifier, few inputs are large.
    for (float& value : picture) value = static_cast<float>(std::pow(random.within(1), 6));
    for (float& value : weights) value = static_cast<float>(random.within(1));
    for (float& value : biases) value = static_cast<float>(random.within(1));
    std::vector<const float*> windows(1 + random.below(20));
    for (std::size_t w = 0; w < windows.size(); ++w) windows[w] = &picture[4 * w];
    const Panels panels(weights, outputs);
    std::vector<float> exact(windows.size() * outputs);
    std::vector<float> rounded(exact.size());
    ConvolveJob job{windows, kRows,         length,        kStride,
                    outputs, panels.data(), biases.data(), exact.data()};
    convolve(job);
    job.result = rounded.data();
    ByteWeights(weights, outputs).convolve(job, picture);
    EXPECT_GT(std::ranges::max(exact), 1);
    EXPECT_THAT(rounded, testing::Pointwise(testing::FloatNear(0.1F), exact));
  });
}

TEST(Network, RefusesLayersThatDoNotFit) {
  auto model = loadModel<NetworkModel>(ModelStore(tamil(), {}).pathOf<NetworkModel>(), "tamil");
  EXPECT_EQ(pictureSize(model.layers), 32);
  model.layers[1].inputs += 16;
  EXPECT_THAT(errorOf([&] { model.validate(); }), HasSubstr("do not fit"));
  model.layers[1].inputs -= 16;
  for (ConvLayer& layer : model.layers) layer.stride = 4;
  EXPECT_THAT(errorOf([&] { model.validate(); }), HasSubstr("do not fit any picture"));
}

/// Gives these probabilities for any ink; 0 stands for a form that it does not know.
class FixedOpinion final : public Classifier {
 public:
  explicit FixedOpinion(const std::vector<float>& chances) {
    for (const float chance : chances)
      scores_.logProbabilities.push_back(chance > 0 ? std::log(chance) : kImpossible);
  }
  Scores classify(const Ink& /*group*/, double /*minExtent*/) const override { return scores_; }

 private:
  Scores scores_;
};

TEST(Reviewed, HearsTheReviewerOnlyOnDoubtfulSymbols) {
  const auto expectChances = [](const std::vector<float>& first, const std::vector<float>& review,
                                const std::vector<float>& expected) {
    const Reviewed both(std::make_unique<FixedOpinion>(first),
                        std::make_unique<FixedOpinion>(review));
    std::vector<float> chances = both.classify({{{0, 0}}}, 0).logProbabilities;
    for (float& value : chances) value = std::exp(value);
    EXPECT_THAT(chances, testing::Pointwise(testing::FloatNear(1e-4F), expected));
  };
  // The reviewer's odds of 9, to the power 0.6, are 3.737; they share out the first one's 0.8.
  expectChances({0.4F, 0.4F}, {0.1F, 0.9F}, {0.1689F, 0.6311F});
  expectChances({0.4F, 0.4F, 0.1F}, {0.1F, 0.9F, 0}, {0.1689F, 0.6311F, 0.1F});
  expectChances({0.999F, 0.001F}, {0.1F, 0.9F}, {0.999F, 0.001F});
  expectChances({0.05F, 0.05F}, {0.1F, 0.9F}, {0.05F, 0.05F});
}

TEST(OwnHand, OneSampleSettlesADoubtAndThreeOverturnACertainty) {
  const auto winner = [](int samples, float chance, const std::vector<float>& embedding) {
    OwnHand hand;
    for (int i = 0; i < samples; ++i) hand.add(1, {1, 0});
    Scores scores{{std::log(1 - chance), std::log(chance)}, embedding};
    hand.adjust(scores);
    EXPECT_NEAR(scores.legibility(), 1, 1e-3);
    return scores.best();
  };
  EXPECT_EQ(winner(1, 0.1F, {1, 0}), 1);
  EXPECT_EQ(winner(1, 0.1F, {0, 1}), 0);
  EXPECT_EQ(winner(1, 0.0005F, {1, 0}), 0);
  EXPECT_EQ(winner(3, 0.0005F, {1, 0}), 1);
}

}  // namespace
}  // namespace olai::test
