#include <QLabel>
#include <QPushButton>
#include <QTest>

#include "core/formats/inkml.h"
#include "core/formats/profile_file.h"
#include "tests/ui/window.h"
#include "ui/learning/profile_dialog.h"
#include "ui/learning/teach_dialog.h"

namespace olai::test {
namespace {

using Learning = Window;

const std::vector<std::string> kLetter{"அம்மா இன்று வந்தார்", "பள்ளி நாளை திறக்கும்", "மழை பெய்தது நன்றி"};

TEST_F(Learning, WhatThePenWroteCarriesOverUnlessThatIsTurnedOff) {
  trigger("learnsUnasked");
  for (const bool learns : {false, true}) {
    writeLines(kLetter);
    answer("Discard");
    trigger("new");
    const std::vector<Profile::WordSample>& written = learner->profile(tamil()).written;
    EXPECT_EQ(written.size(), learns ? 9U : 0U);
    EXPECT_TRUE(std::ranges::all_of(written, &Profile::WordSample::guessed));
    trigger("learnsUnasked");
  }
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
