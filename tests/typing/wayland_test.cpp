#include "ui/delivery/wayland.h"
#include "tests/typing/typing.h"

namespace olai::test {
namespace {

class Wayland : public Typing {
 protected:
  void SetUp() override {
    if (!ui::isUnderWayland()) GTEST_SKIP() << "needs sway";
  }
  static bool isBare() { return routeOfDesktop() == "none"; }
};

TEST_P(Wayland, WordsArriveWithOrWithoutAnInputMethod) {
  if (isBare()) GTEST_SKIP() << "needs a route";
  Target target(GetParam());
  send("வணக்கம் அம்மா");
  ASSERT_TRUE(isEmpty());
  send("கடல்");
  for (const char* key : {"mark.", "enter"}) tap(key);
  send("மலை");
  EXPECT_EQ(target.awaitText("வணக்கம் அம்மா கடல்.\nமலை"), "வணக்கம் அம்மா கடல்.\nமலை");
}

TEST_F(Wayland, WhatIsCopiedCanBePasted) {
  if (isBare()) GTEST_SKIP() << "needs wl-copy";
  Target target("gtk");
  write("கடல்");
  tap("copy");
  ASSERT_TRUE(says("on the clipboard")) << label("status");
  EXPECT_TRUE(isEmpty());
  pad.reset();
  holdKey("Control_L", true);
  tapKey("v");
  holdKey("Control_L", false);
  EXPECT_EQ(target.awaitText("கடல்"), "கடல்");
}

TEST_F(Wayland, InkThatCanBeNeitherTypedNorCopiedStays) {
  if (!isBare()) GTEST_SKIP() << "needs wtype and wl-copy to be missing";
  Target target("gtk");
  send("கடல்");
  EXPECT_TRUE(says("cannot reach")) << label("status");
  tap("copy");
  EXPECT_TRUE(says("wl-clipboard")) << label("status");
  EXPECT_THAT(pad->session().page().words(), SizeIs(1));
}

INSTANTIATE_TEST_SUITE_P(In, Wayland, testing::Values("gtk", "qt"));

}  // namespace
}  // namespace olai::test
