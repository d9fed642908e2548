#include "core/base/model_file.h"
#include "core/decode/beam_search.h"
#include "core/engine/papers/bigrams.h"
#include "core/engine/papers/hmm_search.h"
#include "core/training/distort.h"
#include "core/training/fit_hmm.h"
#include "tests/support.h"

namespace olai::test {
namespace {

using Chances = std::map<std::string, double>;

std::vector<WordReading> searchChain(const std::vector<Chances>& groups,
                                     const SearchSettings& settings) {
  std::vector<Scores> scores;
  for (const Chances& chances : groups) {
    scores.push_back({std::vector(tamil().forms().size(), kImpossible)});
    for (const auto& [text, chance] : chances)
      scores.back().logProbabilities[symbolNamed(text)] = static_cast<float>(std::log(chance));
  }
  return searchLattice(tamil(), chainOf(std::vector<Piece>(groups.size())), scores, settings);
}

TEST(Viterbi, WeighsTheBigramByBeta) {
  const SymbolTable bigram =
      SymbolTable::bigram(CorpusCounts::of(tamil(), {{symbolsNamed("வ ண்"), 45}}), tamil());
  const std::vector<Chances> groups{{{"ல", 0.6}, {"வ", 0.4}}, {{"ன்", 0.7}, {"ண்", 0.3}}};
  EXPECT_EQ(searchChain(groups, {.language = &bigram, .languageWeight = 0}).front().text, "லன்");
  const WordReading best =
      searchChain(groups, {.language = &bigram, .languageWeight = 0.3F}).front();
  EXPECT_EQ(best.text, "வண்");
  EXPECT_NEAR(best.score, std::log(0.4 * 0.3) + 0.3 * 2 * std::log(46.0 / 207), 1e-5);
}

TEST(BeamSearch, WithABeamOfOneDecidesEachSymbolAtOnce) {
  const PrefixTree tree(
      CorpusCounts::of(tamil(), {{symbolsNamed("வ ண்"), 1}, {symbolsNamed("ல ன்"), 1}}), tamil());
  const std::vector<Chances> groups{{{"ல", 0.6}, {"வ", 0.4}}, {{"ன்", 0.01}, {"ண்", 0.99}}};
  EXPECT_EQ(searchChain(groups, {.language = &tree, .beam = 1}).front().text, "லன்");
  EXPECT_EQ(searchChain(groups, {.language = &tree}).front().text, "வண்");
}

TEST(BeamSearch, KeepsWordsWellFormedWithoutALanguage) {
  const NoLanguage none;
  EXPECT_EQ(searchChain({{{"ா", 0.9}, {"ர", 0.1}}, {{"ெ", 0.9}, {"ம்", 0.1}}}, {&none}).front().text,
            "ரம்");
  EXPECT_THAT(searchChain({{{"ெ", 1}}}, {&none}), IsEmpty());
  EXPECT_TRUE(
      searchChain({{{"ெ", 1}}}, {.language = &none, .allowUnfinished = true}).front().unfinished);
}

TEST(Layout, ExpectsAFullStopOnTheLineAfterItsLetter) {
  const Layout layout({{{"க", 1, 0, 1}, {".", 0.1F, 0, 0.1F}}}, tamil());
  LineFrame frame;
  EXPECT_EQ(layout.advance(frame, symbolNamed("க"), {0, 0, 10, 10}), 0);
  const auto costOfDot = [&](double x, double y) {
    LineFrame after = frame;
    return layout.advance(after, symbolNamed("."), {x, y - 1, x + 1, y});
  };
  EXPECT_NEAR(costOfDot(12, 10), 0, 1e-5);
  EXPECT_GT(costOfDot(5, -3), 5);
}

Frame frameAt(float value) {
  Frame frame;
  frame.features[0] = value;
  return frame;
}

HmmState stateAround(float mean) {
  HmmState state{0.5F,
                 {{1, std::vector<float>(kHmmFeatures), std::vector<float>(kHmmFeatures, 1)}}};
  state.mixture[0].means[0] = mean;
  return state;
}

TEST(Hmm, FindsTheCoreLinesFromTheStrokesThatCrossTheMiddle) {
  const CoreLines core = coreLinesOf({{{0, 0}, {0, 10}}, {{5, 2}, {5, 14}}, {{2, -9}}});
  EXPECT_EQ(std::pair(core.upper, core.lower), std::pair(1.0, 12.0));
  EXPECT_EQ(penUpDirection({0, 0}, {1, 0}), 0);
  EXPECT_EQ(penUpDirection({0, 0}, {1, -1}), 7);
}

TEST(Hmm, DescribesEachPointAndEachLift) {
  const std::vector<Frame> frames = framesOf({{{{0, 0}, {0, 12}}}, {{{9, 12}, {9, 0}}}}, {0});
  ASSERT_THAT(frames, SizeIs(13 + 10 + 13));
  // Halfway down a straight line.
  EXPECT_THAT(frames[6].features, ElementsAre(0.5, 0, 1, 0, 0, 0, 1, 1, 0, 0));
  EXPECT_TRUE(frames[13].penUp() && frames[22].penUp() && !frames[23].penUp());
}

TEST(Hmm, ScoresTheBestPathAndTheSumOfPaths) {
  // Two paths, which differ in the state of the middle frame; each takes three steps of one half.
  Hmm model{stateAround(0), stateAround(2)};
  const Observations frames{frameAt(0), frameAt(0.5F), frameAt(2)};
  const double common = 3 * std::log(0.5) - 15 * std::log(2 * M_PI);
  EXPECT_NEAR(viterbiScore(std::vector<StateScorer>(model.begin(), model.end()), frames),
              common - 0.125, 1e-4);
  EXPECT_NEAR(reestimate(model, {frames}), common + std::log(std::exp(-0.125) + std::exp(-1.125)),
              1e-4);
  const double inFirst = 1 / (1 + std::exp(-1));
  EXPECT_NEAR(model[0].mixture[0].means[0], 0.5 * inFirst / (1 + inFirst), 1e-4);
  EXPECT_NEAR(model[0].stay, inFirst / (1 + inFirst), 1e-4);
}

TEST(Hmm, LearnsSymbolsAndReadsWordsOfALexicon) {
  SymbolBank bank(tamil());
  Random random(1);
  for (const Symbol form : symbolsNamed("ப ட ம் ம ர")) {
    for (int i = 0; i < 25; ++i)
      bank.add({form, distort(handFor().forms({form}).ink, 0.5, random)});
  }
  const HmmModel model = fitHmm(bank, loadModel<LayoutModel>(sampleFile("layout-v1.olm"), "tamil"),
                                {symbolsNamed("ப ட ம்")}, {1});
  model.validate();
  EXPECT_THAT(model.penUps, Not(IsEmpty()));
  const Lexicon lexicon(tamil(), {"படம்", "மரம்", "மடம்", "பரம்"});
  for (const char* word : {"படம்", "மரம்", "மடம்"})
    EXPECT_EQ(HmmReader(model, tamil()).readWord(written(word), lexicon, 1).at(0).text, word);
}

}  // namespace
}  // namespace olai::test
