#include "core/classify/point_features.h"
#include "core/training/distort.h"
#include "core/training/fit_experts.h"
#include "tests/support.h"

namespace olai::test {
namespace {

SymbolBank distortedLetters(const std::string& letters, int copies, std::uint64_t seed) {
  SymbolBank bank(tamil());
  Random random(seed);
  for (const Symbol form : symbolsNamed(letters)) {
    for (int i = 0; i < copies; ++i)
      bank.add({form, distort(handFor().forms({form}).ink, 0.7, random)});
  }
  return bank;
}

double shareRight(const Classifier& classifier, const SymbolBank& bank) {
  double right = 0;
  for (const LabelledInk& sample : bank.samples())
    right += classifier.classify(sample.ink, 0).best() == sample.form ? 1 : 0;
  return right / static_cast<double>(bank.samples().size());
}

TEST(Svm, GivesTheSigmoidOfTheKernelSum) {
  // At x = 0 the decision is e^0 - e^(-0.5 * 4) - 0.1, and P = 1 / (1 + e^(-2 d)).
  const SvmModel model{1, 0.5F, {1, 1}, {0, 2}, {{{0, 1}, {1, -1}, 0.1F, -2, 0}}};
  const double decision = 1 - std::exp(-2) - 0.1;
  EXPECT_NEAR(Svm(model).probabilities(std::vector{0.0F})[0], 1 / (1 + std::exp(-2 * decision)),
              1e-3);
}

TEST(Svm, ASubsetIsTheMachineOfThoseClasses) {
  std::vector<Vectors> classes(4);
  Random random(1);
  for (std::size_t c = 0; c < classes.size(); ++c) {
    for (int i = 0; i < 30; ++i)
      classes[c].push_back({static_cast<float>(3.0 * static_cast<double>(c) + random.normal(0.4))});
  }
  const SvmModel model = fitSvm(classes, {});
  model.validate();
  EXPECT_GT(Svm(model).probabilities(std::vector{6.0F})[2], 0.8);
  EXPECT_GT(Svm(model.subset({1, 3})).probabilities(std::vector{8.5F})[1], 0.8);
  // A kernel so narrow that no sample sees another cannot win.
  EXPECT_EQ(searchSvmSettings(classes, {5}, {1e7, 0.2}).gamma, 0.2);
}

TEST(Clusters, NoMeanIsASample) {
  forSeeds(20, [](Random& random) {
    Vectors samples;
    for (std::size_t count = 6 + random.below(60); count > 0; --count) {
      samples.push_back({static_cast<float>(std::pow(random.normal(1), 5)),
                         static_cast<float>(random.normal(1))});
    }
    for (const std::vector<float>& mean : clusterMeans(samples, 50))
      EXPECT_THAT(samples, Not(testing::Contains(mean)));
  });
}

TEST(TraceSvm, RetracedItIgnoresThePensOrderAndInPenOrderItDoesNot) {
  const SymbolBank bank = distortedLetters("அ ட ம ண", 15, 1);
  const Ink ink = written("ம");
  Ink backwards(ink.rbegin(), ink.rend());
  for (Stroke& stroke : backwards) std::reverse(stroke.begin(), stroke.end());
  for (const std::uint8_t retraced : std::array<std::uint8_t, 2>{0, 1}) {
    const TraceSvm svm(fitTraceSvm(OrderedInk(bank, {retraced}), {}, 0, false), tamil());
    EXPECT_GT(shareRight(svm, distortedLetters("அ ட ம ண", 5, 2)), 0.85);
    EXPECT_EQ(svm.classify(ink, 0).logProbabilities == svm.classify(backwards, 0).logProbabilities,
              retraced == 1);
  }
}

TEST(PointFeatures, AreTheFifteenOfThePaper) {
  // Twenty points from (0, 0) to (1.9, 0): the centroid is at 0.95 and the second quarter's at 0.7.
  Stroke line;
  for (int i = 0; i < 20; ++i) line.push_back({i / 10.0, 0});
  const std::vector<float> all = characterFeatures(line);
  ASSERT_THAT(all, SizeIs(20 * 15));
  const float* eighth = &all[8 * kPointFeatures];
  EXPECT_THAT(std::vector(eighth, eighth + 9),
              testing::Pointwise(testing::FloatNear(1e-5F),
                                 {0.8F, 0.F, 0.15F, 0.5F, 0.1F, 0.F, 0.F, 0.F, 0.F}));
  // The autoregression of x predicts 0.8 from 0.7 and 0.6.
  EXPECT_NEAR(eighth[9] * 0.7 + eighth[10] * 0.6 + eighth[11], 0.8, 0.01);
}

TEST(PointFeatures, TellTheLongISignByItsLoopOrItsReturn) {
  EXPECT_FALSE(looksLikeLongI({{0, 5}, {2, 0}, {4, 3}, {4, 9}}));
  EXPECT_TRUE(looksLikeLongI({{0, 5}, {2, 0}, {4, 2}, {3, 4}, {2, 2}, {5, 1}}));
  // No interest point, but r = (4 - 3) / 4 and the end is above the start.
  EXPECT_TRUE(looksLikeLongI({{0, 5}, {2, 0}, {4, 1}, {3, 3}}));
}

TEST(PointFeatures, ACircleHasOneFourierCoefficient) {
  Stroke circle;
  for (int i = 0; i < 30; ++i)
    circle.push_back({7 + 2 * std::cos(i * M_PI / 15), 2 * std::sin(i * M_PI / 15)});
  std::vector<float> expected(20);
  expected[0] = 2;
  EXPECT_THAT(fourierDescriptors(circle), testing::Pointwise(testing::FloatNear(1e-4F), expected));
}

TEST(TwoDpca, ProjectsOnOrthonormalAxesAndChecksConfusedPairs) {
  const TwoDpcaModel model =
      fitTwoDpca(OrderedInk(distortedLetters("ல வ ட ம", 20, 1), {0}), SymbolBank(tamil()), 0);
  model.validate();
  // The axes projected on themselves are the identity.
  const std::vector<float> products = model.project(model.axes);
  for (std::size_t i = 0; i < products.size(); ++i)
    EXPECT_NEAR(products[i], i % 9 == 0 ? 1 : 0, 1e-5);
  ASSERT_THAT(model.checks, SizeIs(1));
  EXPECT_THAT(model.checks[0].classes, ElementsAre("ல", "வ"));
  EXPECT_GT(shareRight(TwoDpca(model, tamil()), distortedLetters("ல வ ட ம", 5, 2)), 0.85);
}

TEST(Experts, AreForPairsConfusedMoreThanThreePercent) {
  // 7 confusions in 200 samples is above 3%, and 6 is not.
  const ConfusionMatrix matrix{{{0, 0}, 96}, {{0, 1}, 4},  {{1, 0}, 3},
                               {{1, 1}, 97}, {{2, 2}, 94}, {{2, 1}, 6}};
  EXPECT_THAT(confusedPairs(matrix), ElementsAre(std::pair(0, 1)));
}

TEST(Experts, LookWhereTheTracesDiffer) {
  EXPECT_THAT(
      warpingHistogram({{{0, 0}, {9, 0}, {18, 0}, {27, 0}}}, {{{0, 0}, {9, 1}, {18, 4}, {27, 0}}}),
      ElementsAre(0, 0, 1, 0));
  const TraceRegion region = discriminativeRegion({99, 5, 3, 4, 10, 6, 3, 99});
  EXPECT_EQ(std::pair(region.begin, region.length), std::pair(3U, 3U));
}

TEST(Experts, OverruleAClassifierThatConfusesTheirPair) {
  struct AlwaysLa : Classifier {
    Scores classify(const Ink&, double) const override {
      Scores scores{std::vector(tamil().forms().size(), kImpossible)};
      scores.logProbabilities[symbolNamed("ல")] = 0;
      return scores;
    }
  };
  const Experts experts(fitExperts(OrderedInk(distortedLetters("ல வ", 30, 1), {0}), AlwaysLa(),
                                   distortedLetters("ல வ", 10, 2), 0),
                        tamil());
  const Ink va = written("வ");
  const ExpertOpinion opinion = experts.reconsider(va, symbolNamed("ல")).value();
  EXPECT_EQ(opinion.verdict, symbolNamed("வ"));
  EXPECT_TRUE(boundsOf(va).grown(1).contains(opinion.region.front()));
  EXPECT_FALSE(experts.reconsider(va, symbolNamed("க")));
}

}  // namespace
}  // namespace olai::test
