#include <QClipboard>

#include "core/formats/phrases_file.h"
#include "tests/typing/typing.h"
#include "ui/delivery/wayland.h"

namespace olai::test {
namespace {

/// These run under X11 and under Wayland.
using Fields = Typing;

void tapKeys(const std::vector<const char*>& keys) {
  for (const char* key : keys) tapKey(key);
  QTest::qWait(200);
}

TEST_P(Fields, TextWaitsIfAnotherWindowHasTakenTheFocus) {
  Target first(GetParam());
  write("கடல்");
  Target other("gtk");
  tap("send");
  EXPECT_TRUE(says("has moved")) << label("status");
  EXPECT_EQ(first.text() + other.text(), "");
  tap("send");
  EXPECT_EQ(other.awaitText("கடல்"), "கடல்");
}

TEST_P(Fields, TextWaitsIfItsProgramMovesTheFocus) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target form(GetParam(), "login");
  write("கடல்");
  form.moveFocus();
  tap("send");
  EXPECT_TRUE(QTest::qWaitFor([&] { return !label("status").empty(); }, 10'000));
  QTest::qWait(300);
  EXPECT_EQ(form.text(), "");
  // To an input method, Qt's password field is no longer what it was.
  if (std::string_view(GetParam()) == "qt") return;
  form.moveFocus();
  tap("send");
  EXPECT_EQ(form.awaitText("/கடல்"), "/கடல்") << label("status");
}

TEST_F(Fields, APasswordIsNeverSentElsewhereCopiedOrLearnt) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target form("gtk", "login");
  write("மலை");
  form.moveFocus();
  for (const char* key : {"candidate2", "send", "copy"}) {
    tap(key);
    QTest::qWait(500);
    EXPECT_TRUE(says("password")) << key << label("status");
  }
  EXPECT_EQ(form.text(), "");
  EXPECT_EQ(ui::isUnderWayland() ? runCommand("wl-paste").out
                                 : QApplication::clipboard()->text().toStdString(),
            "");
  EXPECT_FALSE(std::filesystem::exists(usualProfilePath(tamil())));
  EXPECT_FALSE(std::filesystem::exists(usualPhrasesPath()));
}

TEST_P(Fields, TheLastWordCanBeReplacedUntilTheCursorMoves) {
  SKIP_WITHOUT_INPUT_METHOD();
  // Qt tells IBus nothing of its fields.
  settings.padLearnsAnywhere = true;
  pad->applySettings();
  Target target(GetParam());
  write("கடல்");
  const std::string other = pad->session().candidates().at(1).text;
  tap("send");
  ASSERT_EQ(target.awaitText("கடல்"), "கடல்");
  for (const auto& [button, text] : {std::pair("candidate2", other), {"candidate1", "கடல்"}}) {
    QTest::qWait(300);
    tap(button);
    ASSERT_EQ(target.awaitText(text), text) << label("status");
  }
  QTest::qWait(300);
  tapKeys({"x"});
  // Under X11 the pad hears the key, and under Wayland it finds out when it is asked to replace.
  if (ui::isUnderWayland()) {
    tap("candidate2");
    EXPECT_TRUE(says("has moved")) << label("status");
  }
  const auto* candidate = pad->findChild<QAbstractButton*>("candidate2");
  EXPECT_TRUE(
      QTest::qWaitFor([&] { return !candidate->isEnabled() || !candidate->isVisible(); }, 10'000));
  EXPECT_EQ(target.awaitText("கடல்x"), "கடல்x");
}

TEST_F(Fields, SpacesAndPairsOfWordsFollowWhatWasTypedMeanwhile) {
  SKIP_WITHOUT_INPUT_METHOD();
  Target target("gtk");
  const auto sendAfter = [&](const std::vector<const char*>& keys, const std::string& word,
                             const std::string& all) {
    tapKeys(keys);
    send(word);
    EXPECT_EQ(target.awaitText(all), all);
    QTest::qWait(300);
  };
  sendAfter({}, "கடல்", "கடல்");
  sendAfter({"Return"}, "மலை", "கடல்\nமலை");
  sendAfter({"space", "o", "k", "space"}, "படம்", "கடல்\nமலை ok படம்");
  holdKey("Control_L", true);
  tapKey("a");
  holdKey("Control_L", false);
  sendAfter({"BackSpace"}, "மரம்", "மரம்");
  sendAfter({}, "கடல்", "மரம் கடல்");
  const Phrases phrases = loadPhrases(usualPhrasesPath());
  EXPECT_THAT(phrases.after("மரம்", 3), ElementsAre("கடல்"));
  for (const char* word : {"கடல்", "மலை", "படம்"})
    EXPECT_THAT(phrases.after(word, 3), IsEmpty()) << word;
}

INSTANTIATE_TEST_SUITE_P(In, Fields, testing::Values("gtk", "qt"));

}  // namespace
}  // namespace olai::test
