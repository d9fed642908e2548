#include "tests/typing/typing.h"

namespace olai::test {
namespace {

TEST_F(Typing, AWordAfterTypedTextGetsItsSpace) {
  Target target("gtk");
  std::string all;
  for (int round = 0; round < 2; ++round) {
    tapKey("o");
    tapKey("k");
    write("கடல்");
    // Where the text cannot be known, the pad says so, and a tap gives the space.
    if (routeOfDesktop() == "XTEST") tap("spaceBefore");
    tap("send");
    all += "ok கடல்";
    ASSERT_EQ(target.awaitText(all), all) << label("status");
    QTest::qWait(300);
  }
}

TEST_F(Typing, APauseInMidWordPartsNothingAndALoneTapIsAFullStop) {
  Target target("gtk");
  const QWidget& surface = *pad->findChild<ui::Canvas*>()->viewport();
  write("மர");
  double right = pad->session().page().bounds().right;
  tap("send");
  ASSERT_EQ(target.awaitText("மர"), "மர");
  write("ம்", right + 6);
  right = pad->session().page().bounds().right;
  tap("send");
  ASSERT_EQ(target.awaitText("மரம்"), "மரம்");
  settings.padPause = 300;
  drawWithPointer(surface, {{{right + 30, 88}}});
  EXPECT_EQ(target.awaitText("மரம்."), "மரம்.");
}

TEST_F(Typing, AnAddressGetsNoSpaces) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target target("gtk", "email");
  send("கடல்");
  ASSERT_TRUE(isEmpty());
  send("மலை படம்");
  EXPECT_EQ(target.awaitText("கடல்மலைபடம்"), "கடல்மலைபடம்");
}

TEST_F(Typing, SureWordsAheadOfADoubtfulOneAreSent) {
  Target target("gtk");
  write("வணக்கம்");
  Ink sign = shifted(handFor().forms(symbolsNamed("ெ")).ink,
                     pad->session().page().bounds().right + 60, 90);
  settings.padPause = 600;
  drawWithPointer(*pad->findChild<ui::Canvas*>()->viewport(), sign);
  EXPECT_EQ(target.awaitText("வணக்கம்"), "வணக்கம்");
  EXPECT_TRUE(says("Not sure"));
  EXPECT_THAT(pad->session().page().words(), SizeIs(1));
}

TEST_P(Typing, ArrowsDeleteWordAndLatinLettersWork) {
  Target target(GetParam());
  send("கடல் படம்");
  ASSERT_EQ(target.awaitText("கடல் படம்"), "கடல் படம்");
  tap("deleteWord");
  ASSERT_EQ(target.awaitText("கடல் "), "கடல் ");
  for (const char* key : {"latin", "keya", "keyb", "left", "keyX", "right", "keyc"}) tap(key);
  EXPECT_EQ(target.awaitText("கடல் aXbc"), "கடல் aXbc");
}

TEST_F(Typing, AnEmptyPadOffersWhatTheUserWroteNextBefore) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target target("gtk");
  send("காலை வணக்கம்");
  ASSERT_TRUE(isEmpty());
  send("காலை");
  ASSERT_EQ(target.awaitText("காலை வணக்கம் காலை"), "காலை வணக்கம் காலை");
  QTest::qWait(300);
  tap("completion1");
  EXPECT_EQ(target.awaitText("காலை வணக்கம் காலை வணக்கம்"), "காலை வணக்கம் காலை வணக்கம்");
}

}  // namespace
}  // namespace olai::test
