#include "core/formats/phrases_file.h"
#include "tests/typing/typing.h"
#include "ui/delivery/desktop_state.h"

namespace olai::test {
namespace {

void runOlai(QProcess& process, const QStringList& arguments) {
  process.start(ui::toQt(Path(OLAI_BINARY_DIR) / "olai"), arguments);
}

TEST_F(Typing, ClosingThePadLeavesTheInputMethodUsedOrNot) {
  const std::string before = inputMethodInUse();
  for (const bool used : {false, true}) {
    Target target("gtk");
    if (used) send("கடல்");
    ASSERT_EQ(target.awaitText(used ? "கடல்" : ""), used ? "கடல்" : "");
    pad.reset();
    pad.emplace(settings, *learner, ui::Presence::claim(ui::Pad::presenceName()));
    pad->show();
    QTest::qWait(300);
    if (routeOfDesktop() == "IBus") {
      EXPECT_EQ(inputMethodInUse(), before);
    }
  }
}

TEST_F(Typing, WhatAKilledPadHadBorrowedIsPutBack) {
  if (routeOfDesktop() != "IBus") GTEST_SKIP() << "only IBus lends its engine";
  const std::string before = inputMethodInUse();
  pad.reset();
  Target target("gtk");
  QProcess borrower;
  borrower.start(QCoreApplication::applicationFilePath(), {"--borrow"});
  ASSERT_TRUE(borrower.waitForReadyRead());
  ASSERT_THAT(inputMethodInUse(), HasSubstr("olai"));
  borrower.kill();
  borrower.waitForFinished();
  QProcess restorer;
  runOlai(restorer, {"--restore-input"});
  restorer.waitForFinished();
  QTest::qWait(300);
  EXPECT_EQ(inputMethodInUse(), before);
}

TEST_F(Typing, NothingOfAPasswordInAQtFormIsLearntShownOrKept) {
  Target target("qt", "login");
  write("கடல்");
  const std::string other = pad->session().candidates().at(1).text;
  tap("candidate2");
  ASSERT_EQ(target.awaitText("/" + other), "/" + other);
  QTest::qWait(300);
  EXPECT_FALSE(std::filesystem::exists(usualProfilePath(tamil())));
  EXPECT_FALSE(pad->findChild<QAbstractButton*>("candidate1")->isVisible());
  EXPECT_FALSE(pad->session().notebook().canUndo());
  write("மலை");
  tap("delete");
  EXPECT_TRUE(isEmpty());
  EXPECT_FALSE(pad->session().notebook().canUndo() || std::filesystem::exists(usualPhrasesPath()));
}

TEST_F(Typing, NothingIsTypedIntoAMenuOrALockedScreen) {
  Target target("gtk");
  write("கடல்");
  grabKeyboard(true);
  tap("send");
  EXPECT_TRUE(says("locked")) << label("status");
  grabKeyboard(false);
  EXPECT_EQ(target.text(), "");
  tap("send");
  EXPECT_EQ(target.awaitText("கடல்"), "கடல்");
}

TEST_F(Typing, NothingIsTypedIntoOlaisOwnPage) {
  pad->hide();
  QProcess window;
  runOlai(window, {});
  const auto desktop = ui::desktopProbe();
  ASSERT_TRUE(QTest::qWaitFor([&] { return desktop().onOwnPage; }, 20'000));
  pad->show();
  send("2026");
  EXPECT_TRUE(says("own page")) << label("status");
  // The window opens the one pad, and so hides this one.
  for (const bool held : {true, false}) {
    for (const char* key : {"Control_L", "Shift_L", "p"}) holdKey(key, held);
  }
  EXPECT_TRUE(QTest::qWaitFor([&] { return !pad->isVisible(); }, 20'000));
  window.kill();
  window.waitForFinished();
}

class ByKeys : public Typing {
 protected:
  void SetUp() override {
    if (routeOfDesktop() != "XTEST") GTEST_SKIP() << "an input method sends text, not keys";
  }
};

TEST_P(ByKeys, AHeldKeyHoldsTheWordBack) {
  Target target(GetParam());
  for (const char* key : {"Shift_L", "Control_L"}) {
    holdKey(key, true);
    if (pad->session().page().words().empty()) write("கடல்");
    tap("send");
    EXPECT_TRUE(says("is held")) << label("status");
    QTest::qWait(200);
    holdKey(key, false);
  }
  EXPECT_EQ(target.text(), "");
  tap("send");
  EXPECT_EQ(target.awaitText("கடல்"), "கடல்");
}

TEST_P(ByKeys, ShiftLockAndADeadKeyChangeNoLetter) {
  runCommand("setxkbmap us -variant intl -option caps:shiftlock");
  Target target(GetParam());
  tapKey("dead_acute");
  send("apple");
  EXPECT_TRUE(QTest::qWaitFor([&] { return target.text().ends_with("apple"); }, 10'000))
      << target.text();
  tapKey("Shift_Lock");
  send("கடல்");
  EXPECT_TRUE(QTest::qWaitFor([&] { return target.text().ends_with("கடல்"); }, 10'000))
      << target.text();
  tapKey("x");
  EXPECT_TRUE(QTest::qWaitFor([&] { return target.text().ends_with("X"); }, 10'000))
      << target.text();
  tapKey("Shift_Lock");
  runCommand("setxkbmap us -variant '' -option ''");
}

TEST_P(ByKeys, AnInputMethodWithoutTheAddonChangesNoLetter) {
  if (!qEnvironmentVariableIsSet("OLAI_TEST_TAMIL99")) GTEST_SKIP() << "needs Fcitx with Tamil99";
  Target target(GetParam());
  tapKey("Control_L");
  const auto isOn = [] { return runCommand("fcitx5-remote -n").out == "m17n_ta_tamil99\n"; };
  runCommand("fcitx5-remote -o");
  ASSERT_TRUE(QTest::qWaitFor(isOn, 10'000));
  send("apple கடல்");
  EXPECT_EQ(target.awaitText("apple கடல்"), "apple கடல்");
  EXPECT_TRUE(QTest::qWaitFor(isOn, 10'000));
}

INSTANTIATE_TEST_SUITE_P(In, ByKeys, testing::Values("gtk", "qt"));

}  // namespace
}  // namespace olai::test
