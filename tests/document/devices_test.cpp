#include "core/training/devices.h"

#include "core/document/review.h"
#include "core/training/distort.h"
#include "tests/document/editing.h"
#include "tests/figures.h"

namespace olai::test {
namespace {

using BadDevices = Editing;

TEST_F(BadDevices, GiveTheTextOfCleanInkStrokeByStrokeAndTheInkStaysAsItCame) {
  forSeeds(10, [&](Random& random) {
    document = NotePage(tamil());
    const Ink given = recordedBy(Device::any(random), handFor().page({"வணக்கம் நண்பர்கள்"}), 30, random);
    write(given);
    EXPECT_EQ(text(), "வணக்கம் நண்பர்கள்\n");
    EXPECT_EQ(document.ink(), given);
  });
}

TEST_F(BadDevices, AWordOfASkippingPenCanBePinnedByItsOwnStrokes) {
  Random random(1);
  write(recordedBy({.skipEvery = 0.6}, written("கடல்"), 30, random));
  const Parts parts = document.chosen(*word(0))->symbols.at(0).parts;
  ASSERT_GT(parts.size(), 4U);
  pinSymbol(document, word(0)->id, 0, symbolNamed("த"));
  EXPECT_EQ(text(), "தடல்\n");
  EXPECT_EQ(document.chosen(*word(0))->symbols.at(0).parts, parts);
}

TEST_F(BadDevices, GoingOverALetterAgainErasesNothing) {
  const Ink ink = written("பணியாற்றிப்");
  write(ink);
  Random random(1);
  for (const Stroke& stroke : ink) {
    for (const double drift : {1.0, 4.0}) {
      EXPECT_EQ(pen(overwritten(stroke, drift, random)).meaning, PenMeaning::Ink);
      undo();
      readAll();
    }
  }
}

TEST_F(BadDevices, ATremblingCrossingOutStillErases) {
  writeLines({"படம் வணக்கம்"});
  Random random(1);
  write(recordedBy({.rate = 60, .tremor = 0.02}, {zigzagOver(word(1)->place.box)}, 30, random));
  EXPECT_EQ(text(), "படம்\n");
}

TEST_F(BadDevices, ShadingInsideATriangleErasesNothing) {
  writeLines({"படம் கடல்"});
  write({through({{100, 400}, {200, 200}, {300, 400}, {100, 400}})});
  Stroke shading;
  for (int row = 0; row < 14; ++row)
    shading.push_back({200 + (row % 2 == 0 ? -1 : 1) * (20.0 + 5.5 * row), 240.0 + 11 * row});
  for (const double shift : {0.0, 5.0}) {
    EXPECT_EQ(pen(shifted({through(shading)}, 0, shift).front()).meaning, PenMeaning::Ink);
    readAll();
  }
}

TEST_F(BadDevices, AStrokeLooksOnlyAtTheWordsNearItInALongLine) {
  std::string line;
  for (int i = 0; i < 12; ++i) line += "கடல் மலை ";
  line.pop_back();
  writeLines({line});
  EXPECT_EQ(text(), line + "\n");
  addStroke(document, {{document.bounds().right + 10, 90}});
  EXPECT_LT(surroundingsToTidy(document).value().words.size(), 14U);
  EXPECT_EQ(text(), line + ".\n");
}

TEST_F(BadDevices, TheCarefulPassLeavesWhatTheUserHasTouched) {
  Random random(3);
  write(shifted(distort(written("ஙெழீஞூ"), 2, random), 40, 90));
  const std::vector<Doubt> doubts = doubtsOf(document);
  ASSERT_THAT(doubts, Not(IsEmpty()));
  const std::vector<WordReading> again = reader.readAgain(doubts[0].page, doubts[0].frame);
  ASSERT_THAT(again, Not(IsEmpty()));
  const WordId corrected = correct(document, doubts[0].word, {"கடல்"}).added.at(0)->id;
  EXPECT_FALSE(settleDoubt(document, doubts[0].word, again));
  EXPECT_FALSE(settleDoubt(document, corrected, again));
  EXPECT_THAT(text(), HasSubstr("கடல்"));
}

}  // namespace
}  // namespace olai::test
