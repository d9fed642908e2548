#include "tests/document/editing.h"
#include "tests/figures.h"

namespace olai::test {
namespace {

using Gestures = Editing;

TEST_F(Gestures, ALinePassesOrLoopsCrossOutAWordWithItsDots) {
  writeLines({"படம் வணக்கம் மலை"});
  const Box box = word(1)->place.box;
  const Box middle{box.left - 4, 67, box.right + 4, 83};
  const Ink ways[] = {{through({{middle.left, 77}, {middle.right, 73}})},
                      {zigzagOver(middle, 3)},
                      {zigzagOver(middle, 4)},
                      {through({{middle.left, 72}, {middle.right, 73}}),
                       through({{middle.left, 80}, {middle.right, 79}})},
                      {loops({box.left, 75}, 14, 16, 8, box.width())}};
  for (const Ink& way : ways) {
    write(way);
    EXPECT_EQ(text(), "படம் மலை\n") << &way - ways;
    undo();
    ASSERT_EQ(text(), "படம் வணக்கம் மலை\n");
  }
}

TEST_F(Gestures, AnUnderlineNeverErases) {
  writeLines({"மழை தூறும்"});
  forSeeds(12, [&](Random& random) {
    const Box box = word(random.below(2))->place.box;
    const Stroke line = through({{box.left + random.within(9), random.uniform(92, 108)},
                                 {box.right + random.within(9), random.uniform(92, 108)}});
    EXPECT_EQ(pen(line).meaning, PenMeaning::Ink);
    EXPECT_EQ(text(), "மழை தூறும்\n");
    undo();
  });
}

TEST_F(Gestures, AnArcJoinsAndAnUprightLineSplits) {
  writeLines({"பல கலை"});
  write({arcUnder(word(0)->place.box.right - 12, word(1)->place.box.left + 12, 96)});
  EXPECT_EQ(text(), "பலகலை\n");
  document = NotePage(tamil());
  const Sample sample = handFor().word("மரம்கடல்");
  write(shifted(sample.ink, 40, 90));
  const double x = 38 + boundsOf(select(sample.ink, sample.parts[3].strokes)).left;
  write({through({{x, 20}, {x + 1, 130}})});
  EXPECT_EQ(text(), "மரம் கடல்\n");
}

TEST_F(Gestures, DenseHatchingIsDrawingAndKeepsItsInk) {
  Random random(1);
  constexpr std::size_t kHatches = 30;
  for (std::size_t i = 0; i < kHatches; ++i) {
    const Point from{random.uniform(0, 30), random.uniform(0, 10)};
    write({through({from, {from.x + 40, from.y + 60}})});
  }
  EXPECT_THAT(document.ink(), SizeIs(kHatches));
  EXPECT_TRUE(document.words().rbegin()->second->drawing);
}

TEST_F(Gestures, AnLOpensAGapAndTheInkFlowsOn) {
  writeLines({"படம் கடல் மலை", "மரம்"});
  const double x = word(1)->place.box.left - 14;
  const PenStep step =
      pen(through({{x, 20}, {x, 130}, {x + 100, 130}}), word(2)->place.box.right + 20);
  EXPECT_EQ(step.meaning, PenMeaning::OpenGap);
  EXPECT_EQ(text(), "படம் கடல்\nமலை மரம்\n");
  EXPECT_NEAR(word(1)->place.box.left, x + 114, 5);
  undo();
  EXPECT_EQ(text(), "படம் கடல் மலை\nமரம்\n");
}

TEST_F(Gestures, WritingOnceTakenForADrawingIsReadWhenItsLastDotComes) {
  Ink ink = written("வணக்கம்");
  const auto dot =
      std::ranges::min_element(ink, {}, [](const Stroke& stroke) { return lengthOf(stroke); });
  const Stroke last = *dot;
  ink.erase(dot);
  Word taken{.ink = ink, .serials = {}, .drawing = true};
  for (const std::size_t stroke : allIndices(ink.size())) taken.serials.push_back(stroke);
  document.restore(taken);
  document.arrange();
  ASSERT_EQ(text(), "");
  write({last});
  EXPECT_EQ(text(), "வணக்கம்\n");
}

}  // namespace
}  // namespace olai::test
