#include "core/segment/feedback.h"
#include "tests/support.h"

namespace olai::test {
namespace {

using Verdict = Suspicion::Verdict;

std::vector<Indices> strokesOf(const StrokeGroups& groups) {
  std::vector<Indices> all;
  for (const StrokeGroup& group : groups) all.push_back(group.strokes);
  return all;
}

/// Refines with a classifier that gives `whole` to any two strokes together and `part` to one.
std::pair<std::size_t, std::vector<Suspicion>> refine(const Ink& ink, const StrokeGroups& groups,
                                                      bool ottus, double part, double whole,
                                                      SymbolLimits limits) {
  std::vector<Suspicion> log;
  const auto ask = [&](const Indices& strokes) {
    return Feedback{strokes.size() > 1 ? whole : part, limits};
  };
  const std::size_t count = refineByFeedback(ink, groups, ottus, ask, log).size();
  return {count, log};
}

TEST(Overlap, FollowsEquationOne) {
  EXPECT_DOUBLE_EQ(horizontalOverlap({0, 0, 10, 1}, {8, 0, 12, 1}), 0.5);
  EXPECT_DOUBLE_EQ(horizontalOverlap({0, 0, 10, 1}, {12, 0, 16, 1}), -0.2);
  // 1.9 of 10 is under the threshold of 0.2, 2.1 is over it, and a tap inside is wholly in.
  const Ink ink{{{0, 0}, {10, 5}}, {{8.1, 0}, {18.1, 5}}, {{16, 0}, {26, 5}}, {{20, -3}}};
  EXPECT_THAT(strokesOf(groupByOverlap(ink)), ElementsAre(Indices{0}, Indices{1, 2, 3}));
}

TEST(Feedback, MeasuresTheStepsBetweenStrokes) {
  const GroupFeatures features = GroupFeatures::of({{{0, 0}, {4, 10}, {2, 2}}, {{6, 7}, {10, 0}}});
  EXPECT_DOUBLE_EQ(features.bMax.size, 0.2);
  EXPECT_DOUBLE_EQ(features.dMax.size, 0.4);
  EXPECT_DOUBLE_EQ(features.vMax.size, 0.5);
}

TEST(Feedback, SplitsByLikelihoodThenByDominantPointsThenByGap) {
  const Ink ink{{{0, 0}, {4, 10}}, {{6, 0}, {10, 10}}};
  const StrokeGroups one{{{0, 1}}};
  EXPECT_EQ(refine(ink, one, false, 0.8, 0.5, {99, 1}).second[0].verdict,
            Verdict::SplitByLikelihood);
  EXPECT_EQ(refine(ink, one, false, 0.4, 0.5, {1, 1}).second[0].verdict,
            Verdict::SplitByDominantPoints);
  EXPECT_EQ(refine(ink, one, false, 0.4, 0.5, {99, 0.1F}).second[0].verdict, Verdict::SplitByGap);
  EXPECT_EQ(refine(ink, one, false, 0.4, 0.5, {99, 1}).first, 1);
  // With b_max below zero it is not even suspected.
  EXPECT_THAT(refine({ink[0], {{2, 0}, {10, 10}}}, one, false, 0.9, 0.1, {99, 1}).second,
              IsEmpty());
}

TEST(Feedback, MergesFragmentsUnlessTheGapIsTooWide) {
  const Ink ink{{{0, 0}, {4, 10}}, {{6, 0}, {10, 10}}};
  const StrokeGroups two{{{0}}, {{1}}};
  EXPECT_EQ(refine(ink, two, false, 0.4, 0.5, {99, 0.3F}).first, 1);
  EXPECT_EQ(refine(ink, two, false, 0.6, 0.5, {99, 0.3F}).first, 2);
  EXPECT_EQ(refine(ink, two, false, 0.4, 0.5, {99, 0.1F}).second[0].verdict, Verdict::KeptForGap);
}

TEST(KannadaSegmenter, MeasuresLinearityAndTheShareBelow) {
  EXPECT_DOUBLE_EQ(linearityOf({{0, 0}, {3, 0}, {3, 4}}), 1.4);
  EXPECT_DOUBLE_EQ(shareBelow({0, 0, 10, 10}, {0, 8, 5, 16}), 0.75);
  EXPECT_TRUE(isPadam({{5, 9}, {5, 13}}, {0, 0, 10, 10}));
  EXPECT_FALSE(isPadam({{5, 4}, {5, 19}}, {0, 0, 10, 10}));
}

TEST(KannadaSegmenter, FindsPadamDotAndOttu) {
  const auto ring = [](double x, double y, double size) {
    return Stroke{{x, y}, {x + size, y}, {x + size, y + size}, {x, y + size}, {x, y}};
  };
  const StrokeGroups groups = groupWithOttus({ring(0, 0, 10),
                                              {{5, 5}},
                                              {{5, 10}, {5, 13}},
                                              ring(6, 14, 6),
                                              ring(11, 0, 10),
                                              ring(24, 0, 10)});
  EXPECT_EQ(groups,
            (StrokeGroups{{{0, 1, 2}, false, true, true, {1, 2}}, {{3}, true}, {{4}}, {{5}}}));
}

TEST(KannadaSegmenter, SplitsOnVMaxAndMergesWhatIsAboveTheBaseCharacters) {
  const Ink falling{{{0, 10}, {6, 0}}, {{4, 8}, {10, 2}}};
  const auto split = refine(falling, {{{0, 1}}}, true, 0.8, 0.05, {99, 1, 1});
  EXPECT_EQ(refine(falling, {{{0, 1}}}, true, 0.9, 0.2, {99, 1, 1}).first, 1);
  EXPECT_EQ(split.first, 2);
  EXPECT_EQ(split.second[0].cue, Suspicion::Cue::VMax);
  const auto merged =
      refine({{{0, 2}, {6, 12}}, {{6, 0}, {9, 1}}}, {{{0}}, {{1}}}, true, 0.4, 0.5, {});
  EXPECT_EQ(merged.first, 1);
  EXPECT_EQ(merged.second[0].cue, Suspicion::Cue::AboveBaseCharacters);
}

}  // namespace
}  // namespace olai::test
