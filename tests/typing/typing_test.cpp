#include "tests/typing/typing.h"

#include <iostream>

#include "core/base/system.h"

namespace olai::test {
namespace {

TEST_P(Typing, TextAndKeysArriveInOrderAndLeaveTheDesktopAsItWas) {
  Target target(GetParam());
  const auto before = std::tuple(focusedWindow(), inputMethodInUse());
  const std::vector<unsigned long> keys = keyboardMap();
  write("வணக்கம்");
  tap("candidate1");
  ASSERT_EQ(target.awaitText("வணக்கம்"), "வணக்கம்") << label("status");
  EXPECT_EQ(label("route"), routeOfDesktop() == "XTEST" ? "As key presses" : "As text");
  EXPECT_TRUE(pad->findChild<QLabel*>("route")->toolTip().contains(ui::toQt(routeOfDesktop())));
  write("அம்மா");
  for (const char* key :
       {"mark.", "enter", "mark?", "mark!", "backspace", "mark,", "space", "script"})
    tap(key);
  ASSERT_TRUE(QTest::qWaitFor([&] { return &pad->session().script() == &kannada(); }, 10'000));
  write("ಕನ್ನಡ");
  tap("send");
  const std::string all = "வணக்கம் அம்மா.\n?, ಕನ್ನಡ";
  EXPECT_EQ(target.awaitText(all), all);
  EXPECT_THAT(pad->session().page().words(), IsEmpty());
  EXPECT_EQ(std::tuple(focusedWindow(), inputMethodInUse()), before);
  // XTEST keeps the spare keys that it has borrowed for as long as the pad is open.
  if (routeOfDesktop() == "XTEST") pad.reset();
  EXPECT_EQ(keyboardMap(), keys);
}

INSTANTIATE_TEST_SUITE_P(In, Typing, testing::Values("gtk", "qt"));

TEST_F(Typing, APauseSendsASureWordAndADoubtfulOneWaits) {
  Target target("gtk");
  write("மரம்");
  settings.padPause = 300;
  drawWithPointer(*pad->findChild<ui::Canvas*>()->viewport(),
                  {{{pad->session().page().bounds().right + 10, 90}}});
  ASSERT_EQ(target.awaitText("மரம்."), "மரம்.") << label("status");
  drawWithPointer(*pad->findChild<ui::Canvas*>()->viewport(),
                  shifted(handFor().forms(symbolsNamed("ெ")).ink, 30, 90));
  EXPECT_TRUE(says("Not sure"));
  EXPECT_EQ(target.text(), "மரம்.");
}

TEST_F(Typing, ADigitFieldGetsDigits) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target target("gtk", "digits");
  write("உ");
  ASSERT_TRUE(QTest::qWaitFor(
      [&] { return pad->session().setup().digitsOnly && pad->session().isSettled(); }, 10'000));
  const std::string digits = pad->session().candidates().at(0).text;
  EXPECT_THAT(digits, testing::MatchesRegex("[0-9]+"));
  tap("send");
  EXPECT_EQ(target.awaitText(digits), digits);
}

TEST_F(Typing, ACorrectionIsLearntButNeverFromAPassword) {
  for (const std::string kind : {"password", "text"}) {
    Target target("gtk", kind);
    write("கடல்");
    const std::string other = pad->session().candidates().at(1).text;
    tap("candidate2");
    ASSERT_EQ(target.awaitText(other), other) << kind << label("status");
    QTest::qWait(500);
    EXPECT_EQ(std::filesystem::exists(usualProfilePath(tamil())),
              kind == "text" && routeOfDesktop() != "XTEST")
        << kind;
  }
  EXPECT_FALSE(std::filesystem::exists(ui::recoveryFolder()));
}

TEST_F(Typing, WithNoTargetTheTextStaysAndIsSentOnceLater) {
  write("கடல்");
  tap("send");
  EXPECT_TRUE(says("stays here")) << label("status");
  Target target("qt");
  tap("send");
  tap("mark.");
  EXPECT_EQ(target.awaitText("கடல்."), "கடல்.");
}

TEST_F(Typing, ASecondPadHidesAndShowsTheFirst) {
  for (const bool shown : {false, true}) {
    QProcess second;
    second.start(ui::toQt(Path(OLAI_BINARY_DIR) / "olai"), {"--pad"});
    EXPECT_TRUE(QTest::qWaitFor([&] { return pad->isVisible() == shown; }, 10'000));
    EXPECT_TRUE(second.state() == QProcess::NotRunning || second.waitForFinished());
  }
}

/// Last, since it takes the input method away.
using Finally = Typing;
TEST_P(Finally, WhenTheDaemonDiesNothingIsLostOrDoubled) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target target(GetParam());
  write("கடல்");
  kill(qEnvironmentVariableIntValue("OLAI_TEST_DAEMON"), SIGKILL);
  QTest::qWait(500);
  tap("send");
  // Either XTEST takes over, or the word stays.
  EXPECT_TRUE(
      QTest::qWaitFor([&] { return target.text() == "கடல்" || !label("status").empty(); }, 10'000));
  EXPECT_EQ(target.text(), pad->session().page().words().empty() ? "கடல்" : "");
}
TEST_P(Finally, TheSpaceOutlastsTheDaemon) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target target(GetParam());
  send("கடல்");
  ASSERT_EQ(target.awaitText("கடல்"), "கடல்");
  QProcess daemon;
  routeOfDesktop() == "IBus"
      ? daemon.start("ibus-daemon",
                     {"--panel", "disable", "--emoji-extension", "disable", "--config", "disable"})
      : daemon.start("fcitx5", {"--disable", "ibusfrontend"});
  QTest::qWait(2000);
  send("மலை");
  EXPECT_EQ(target.awaitText("கடல் மலை"), "கடல் மலை");
  daemon.terminate();
  daemon.waitForFinished();
}

INSTANTIATE_TEST_SUITE_P(In, Finally, testing::Values("gtk"));

}  // namespace
}  // namespace olai::test

int main(int argc, char** argv) try {
  testing::InitGoogleTest(&argc, argv);
  olai::test::routeOfDesktop();
  if (argc == 2 && std::string_view(argv[1]) == "--borrow") {
    // Stands in for a pad that is killed in the middle of a word.
    const auto route = olai::ui::ibusRoute(olai::userFolder(olai::UserFiles::State));
    if (route->isRunning() && route->open()) std::cout << "borrowed" << std::endl;
    return std::cin.get();
  }
  // Each move of the pointer is a point of the stroke.
  QApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, false);
  const QApplication application(argc, argv);
  olai::ui::prepareApplication("en");
  return RUN_ALL_TESTS();
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
