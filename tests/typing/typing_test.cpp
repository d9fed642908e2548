#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QTest>
#include <csignal>

#include "core/formats/profile_file.h"
#include "tests/typing/desktop.h"
#include "ui/common/appearance.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"

namespace olai::test {
namespace {

#define SKIP_WITHOUT_INPUT_METHOD() \
  if (routeOfDesktop() == "XTEST") GTEST_SKIP() << "needs an input method"

std::string inputMethodInUse() {
  return runCommand(routeOfDesktop() == "IBus"    ? "ibus engine"
                    : routeOfDesktop() == "Fcitx" ? "fcitx5-remote -n"
                                                  : "true")
      .out;
}

class Typing : public testing::TestWithParam<const char*> {
 protected:
  Typing() {
    for (const char* folder : {"XDG_DATA_HOME", "XDG_STATE_HOME"})
      qputenv(folder, (home / folder).c_str());
    settings.padPause = 0;
    learner.emplace();
    pad.emplace(settings, *learner, ui::Presence::claim(ui::Pad::presenceName()));
    pad->show();
    EXPECT_TRUE(QTest::qWaitForWindowExposed(&*pad));
  }

  void write(const std::string& text) {
    drawWithPointer(*pad->findChild<ui::Canvas*>()->viewport(),
                    shifted(handFor(pad->session().script()).page({text}), 30, 90));
    QTest::qWait(50);
    EXPECT_TRUE(QTest::qWaitFor([&] { return pad->session().isSettled(); }, 60'000));
  }

  void tap(const char* name) {
    const auto* button = pad->findChild<QAbstractButton*>(name);
    ASSERT_TRUE(button != nullptr && QTest::qWaitFor([&] { return button->isVisible(); }, 10'000))
        << name;
    clickWithPointer(button->mapToGlobal(button->rect().center()));
  }

  std::string label(const char* name) const {
    return pad->findChild<QLabel*>(name)->text().toStdString();
  }
  bool says(const char* words) const {
    return QTest::qWaitFor([&] { return label("status").find(words) != std::string::npos; },
                           10'000);
  }

  TempFolder home;
  ui::Settings settings;
  std::optional<ui::Learner> learner;
  std::optional<ui::Pad> pad;
};

TEST_P(Typing, TextAndKeysArriveInOrderAndLeaveTheDesktopAsItWas) {
  Target target(GetParam());
  const auto before = std::tuple(focusedWindow(), inputMethodInUse());
  const std::vector<unsigned long> keys = keyboardMap();
  write("வணக்கம்");
  tap("candidate1");
  ASSERT_EQ(target.awaitText("வணக்கம்"), "வணக்கம்") << label("status");
  EXPECT_THAT(label("route"), HasSubstr(routeOfDesktop()));
  write("அம்மா");
  for (const char* key :
       {"mark.", "enter", "mark?", "mark!", "backspace", "mark,", "space", "script"})
    tap(key);
  ASSERT_TRUE(QTest::qWaitFor([&] { return &pad->session().script() == &kannada(); }, 10'000));
  write("ಕನ್ನಡ");
  tap("send");
  const std::string all = "வணக்கம் அம்மா.\n?, ಕನ್ನಡ";
  EXPECT_EQ(target.awaitText(all), all);
  EXPECT_THAT(pad->session().document().words(), IsEmpty());
  EXPECT_EQ(std::tuple(focusedWindow(), inputMethodInUse()), before);
  // XTEST keeps the spare keys that it has borrowed for as long as the pad is open.
  if (routeOfDesktop() == "XTEST") pad.reset();
  EXPECT_EQ(keyboardMap(), keys);
}

TEST_P(Typing, TheLastWordCanBeReplacedUntilTheCursorMoves) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target target(GetParam());
  write("கடல்");
  const std::string other = pad->session().candidates().at(1).text;
  tap("send");
  ASSERT_EQ(target.awaitText("கடல்"), "கடல்");
  QTest::qWait(300);
  tap("candidate2");
  ASSERT_EQ(target.awaitText(other), other) << label("status");
  QTest::qWait(300);
  clickWithPointer({300, 150});
  EXPECT_TRUE(QTest::qWaitFor(
      [&] {
        return !pad->findChild<QAbstractButton*>("candidate1")->isEnabled() ||
               !pad->findChild<QAbstractButton*>("candidate1")->isVisible();
      },
      10'000));
}

INSTANTIATE_TEST_SUITE_P(In, Typing, testing::Values("gtk", "qt"));

TEST_F(Typing, APauseSendsASureWordAndADoubtfulOneWaits) {
  Target target("gtk");
  write("மரம்");
  settings.padPause = 300;
  drawWithPointer(*pad->findChild<ui::Canvas*>()->viewport(),
                  {{{pad->session().document().bounds().right + 10, 90}}});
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
    ASSERT_EQ(target.awaitText(other), other) << kind;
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
  EXPECT_EQ(target.text(), pad->session().document().words().empty() ? "கடல்" : "");
}
INSTANTIATE_TEST_SUITE_P(In, Finally, testing::Values("gtk"));

}  // namespace
}  // namespace olai::test

int main(int argc, char** argv) try {
  testing::InitGoogleTest(&argc, argv);
  olai::test::routeOfDesktop();
  // Each move of the pointer is a point of the stroke.
  QApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, false);
  const QApplication application(argc, argv);
  olai::ui::prepareApplication("en");
  return RUN_ALL_TESTS();
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
