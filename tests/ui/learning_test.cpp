#include <QLabel>
#include <QPushButton>
#include <QTest>

#include "core/formats/inkml.h"
#include "core/formats/profile_file.h"
#include "tests/odd_hand.h"
#include "tests/ui/window.h"
#include "ui/learning/profile_dialog.h"
#include "ui/learning/teach_dialog.h"

namespace olai::test {
namespace {

const std::vector<std::string> kLetter{"அம்மா இன்று வந்தார்", "பள்ளி நாளை திறக்கும்", "மழை பெய்தது நன்றி"};

class Learning : public Window {
 protected:
  void saveAs(const Path& path) {
    chooseFile(path);
    trigger("save");
  }
  bool hasLearnt() const {
    return QTest::qWaitFor(
        [&] {
          const HandOfNote& hand = session().learning().hand();
          return hand.hand && !hand.isLearning && session().reading().isDone();
        },
        120'000);
  }
  std::size_t guesses() const {
    return std::ranges::count_if(learner->profile(tamil()).written, &Profile::WordSample::guessed);
  }
  /// The hands that are kept, of notes and of the profile.
  std::size_t keptHands() const {
    return std::ranges::count_if(
        std::filesystem::recursive_directory_iterator(home / "XDG_DATA_HOME"),
        [](const auto& file) {
          return file.path().extension() == ".hand" || file.path().extension() == ".head";
        });
  }
};

TEST_F(Learning, LeavesTheLinesThatHaveBeenProofread) {
  trigger("learnsUnasked");
  writeLines({"கடல்", "மலை"});
  ASSERT_TRUE(soon([&] { return session().reading().isDone(); }));
  const auto readingsOn = [&](std::size_t line) {
    return session().page().sharedReadings(session().page().lines().at(line).at(0)->id);
  };
  const auto before = std::pair(readingsOn(0), readingsOn(1));
  session().reading().markProofread(*session().notebook().sheet(), 1);
  session().reading().reread();
  ASSERT_TRUE(soon([&] { return session().reading().isDone(); }));
  EXPECT_EQ(readingsOn(0), before.first);
  EXPECT_NE(readingsOn(1), before.second);
}

TEST_F(Learning, WhatThePenWroteInASavedNoteCarriesOverUnlessThatIsTurnedOff) {
  trigger("learnsUnasked");
  for (const bool learns : {false, true}) {
    writeLines(kLetter);
    saveAs(home / (learns ? "on.inkml" : "off.inkml"));
    trigger("new");
    EXPECT_EQ(guesses(), learns ? 9U : 0U);
    trigger("learnsUnasked");
  }
}

TEST_F(Learning, ADiscardedDraftLeavesNothing) {
  writeLines(kLetter);
  ASSERT_TRUE(hasLearnt());
  answer("Discard");
  trigger("new");
  EXPECT_EQ(guesses(), 0U);
  EXPECT_EQ(keptHands(), 0U);
  EXPECT_EQ(session().learning().hand().hand, nullptr);
}

TEST_F(Learning, AHandIsKeptForTheNextStartAndGoesWithItsNote) {
  writeLines(kLetter);
  saveAs(home / "letter.inkml");
  ASSERT_TRUE(hasLearnt());
  ASSERT_TRUE(soon([&] { return keptHands() == 2; }));
  restart();
  bool hasTrained = false;
  QObject::connect(&session().learning(), &ui::NoteLearning::startedOrStopped,
                   [&] { hasTrained |= session().learning().hand().isLearning; });
  ASSERT_TRUE(hasLearnt());
  EXPECT_FALSE(hasTrained);
  std::filesystem::remove(home / "letter.inkml");
  restart();
  EXPECT_EQ(guesses(), 0U);
  EXPECT_EQ(keptHands(), 0U);
}

TEST_F(Learning, ACorrectionMendsTheSameWordOnEveryPageButNotOneThatWasTouched) {
  const auto writeOdd = [&](double top, std::uint64_t seed) {
    pen().draw(shifted(inOddHand("பமம்", seed), 40, top));
    settle();
  };
  const auto textOf = [&](std::size_t line) {
    return session().page().textOf(*session().page().lines().at(line).at(0));
  };
  const auto correct = [&](std::size_t line, const std::string& text) {
    session().select(session().page().lines().at(line).at(0)->id);
    session().corrector().type(text);
  };
  writeOdd(90, 1);
  trigger("addPage");
  for (const std::uint64_t seed : {2, 3, 4}) writeOdd(110.0 * static_cast<double>(seed - 1), seed);
  ASSERT_NE(textOf(1), "பமம்");
  correct(2, "1234");
  correct(0, "பமம்");
  ASSERT_TRUE(soon([&] { return !session().learning().changedWords().empty(); }));
  EXPECT_THAT(session().learning().changedWords(), ElementsAre(session().page().lines()[1][0]->id));
  EXPECT_EQ(textOf(1), "பமம்");
  EXPECT_EQ(textOf(2), "1234");
  session().showPage(0);
  EXPECT_TRUE(soon([&] { return textOf(0) == "பமம்"; }));
}

TEST_F(Learning, AnImportedPageTeachesTheProfileNoInk) {
  InkFile file;
  file.add(handFor().page(kLetter));
  window->open(ui::toQt(home.write("theirs.inkml", writeInkMl(file))));
  settle();
  session().select(word(0)->id);
  session().corrector().type("அப்பா");
  settle();
  answer("Discard");
  trigger("new");
  const Profile& profile = learner->profile(tamil());
  EXPECT_TRUE(profile.written.empty() && profile.letters.empty());
  EXPECT_TRUE(profile.words.contains("அப்பா"));
}

TEST_F(Learning, ALineThatDoesNotFitItsPromptIsNamedAndFinishFitsANarrowScreen) {
  settings.language = "ta";
  settings.save();
  restart();
  onDialog([&](QWidget& dialog) {
    EXPECT_LT(dialog.minimumSizeHint().width(), 550);
    Stylus(dialog.findChild<ui::WritingBox*>()).draw(shifted(handFor().page({"எங்கள் ஊர்"}), 20, 120));
    click(dialog, "next");
    EXPECT_THAT(dialog.findChild<QLabel*>("outcome")->text().toStdString(),
                HasSubstr("ஆற்றின் அருகே"));
    dialog.close();
  });
  trigger("teach");
  EXPECT_THAT(learner->profile(tamil()).written, SizeIs(2));
}

TEST_F(Learning, WhatWasLearntFitsANarrowScreen) {
  settings.language = "ta";
  settings.save();
  restart();
  EXPECT_LT(ui::ProfileDialog(*learner, tamil(), nullptr).minimumSizeHint().width(), 550);
}

}  // namespace
}  // namespace olai::test
