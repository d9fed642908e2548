#include <QAccessible>
#include <QClipboard>
#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTextBlock>
#include <QToolButton>

#include "core/formats/hand_file.h"
#include "core/formats/profile_file.h"
#include "core/formats/read_ink.h"
#include "tests/ui/window.h"
#include "ui/learning/teach_dialog.h"

namespace olai::test {
namespace {

using Writing = Window;

TEST_F(Writing, GoesFromStrokesToExportedText) {
  writeLines({"வணக்கம் அம்மா", "கௌரவம்"});
  EXPECT_EQ(transcript(), "வணக்கம் அம்மா\nகௌரவம்");
  for (std::size_t number = 1; number <= session().candidates().size(); ++number)
    EXPECT_GE(window->findChild<QPushButton*>("candidate" + QString::number(number))->height(), 44);
  const std::string second = session().candidates().at(1).text;
  click(*window, "candidate2");
  trigger("copy");
  EXPECT_EQ(QApplication::clipboard()->text().toStdString(), "வணக்கம் அம்மா\n" + second);
  QTest::keyClick(window.get(), Qt::Key_1);
  exportTo(home / "கடிதம்", [](QWidget& dialog) {
    dialog.findChild<QComboBox*>()->setCurrentText("Plain text (TXT)");
  });
  EXPECT_EQ(readFile(home / "கடிதம்.txt"), "வணக்கம் அம்மா\nகௌரவம்\n");
}

TEST_F(Writing, TheExamplePageNeedsNoPen) {
  click(*window, "example");
  EXPECT_THAT(transcript(), testing::StartsWith("வணக்கம்! இது ஓலை."));
  EXPECT_FALSE(window->findChild<QPushButton*>("example")->isVisible());
}

TEST_F(Writing, AHalfWrittenWordShowsAsUnfinishedAndDoubtful) {
  pen().draw(shifted(handFor().forms(symbolsNamed("ெ")).ink, 40, 90));
  EXPECT_EQ(transcript(), "◌ெ");
  const QTextBlock block = window->findChild<QPlainTextEdit*>()->document()->firstBlock();
  EXPECT_EQ(block.begin().fragment().charFormat().underlineStyle(), QTextCharFormat::DotLine);
}

TEST_F(Writing, TapsSelectAWordThenASymbolWhoseAlternativeIsPinned) {
  writeLines({"கடல் மலை"});
  const QPointF first(word(0)->place.box.left + 15, 80);
  pen().tap(first);
  EXPECT_EQ(session().selectedWord(), word(0));
  pen().tap(first);
  ASSERT_EQ(session().selectedSymbol(), 0);
  const Symbol other = session().page().chosen(*word(0))->symbols[0].alternatives.at(1).form;
  click(*window, "alternative2");
  settle();
  EXPECT_EQ(session().page().chosen(*word(0))->symbols.at(0).form, other);
  EXPECT_THAT(learner->profile(tamil()).letters, SizeIs(1));
  QTest::keyClick(window.get(), Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(transcript(), "கடல் மலை");
  EXPECT_THAT(learner->profile(tamil()).letters, IsEmpty());

  auto* view = window->findChild<QPlainTextEdit*>();
  QTextCursor cursor(view->document());
  cursor.setPosition(6);
  QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->cursorRect(cursor).center());
  EXPECT_EQ(session().selectedWord(), word(1));
}

TEST_F(Writing, ALateDotChangesOnlyItsWord) {
  writeLines({"படம கடல்"});
  click(*window, "candidate2");
  const SharedWord corrected = word(1);
  pen().tap({word(0)->place.box.right - 18, word(0)->place.box.top - 12});
  EXPECT_EQ(transcript(), "படம் " + corrected->correction->text);
  EXPECT_EQ(word(1), corrected);
}

TEST_F(Writing, SplitsAndJoinsGroupsAndWords) {
  writeLines({"பல கலை"});
  trigger("previousWord");
  trigger("joinWord");
  EXPECT_EQ(transcript(), "பலகலை");
  click(*window, "symbol1");
  trigger("joinGroup");
  EXPECT_THAT(session().page().chosen(*word(0))->symbols, SizeIs(4));
  trigger("splitGroup");
  click(*window, "symbol3");
  trigger("splitWord");
  EXPECT_EQ(transcript(), "பல கலை");
}

TEST_F(Writing, AWordFromThePaletteIsLearntAtOnceAndAfterARestart) {
  writeLines({"அம்மரவின்"});
  trigger("type");
  auto* field = window->findChild<QLineEdit*>("firstLetters");
  field->setText("அம்");
  click(*window, "palette");
  for (const char* key : {"ம", "ர", "வ", "ி", "ன", "்"}) click(*window, QString("key") + key);
  QTest::keyClick(field, Qt::Key_Return);
  settle();
  pen().draw(shifted(handFor().word("அம்மரவின்", 30, 5).ink, 40, 210));
  EXPECT_EQ(transcript(), "அம்மரவின்\nஅம்மரவின்");
  restart();
  writeLines({"அம்மரவின்"});
  EXPECT_EQ(transcript(), "அம்மரவின்");
  const Path head = handPathOf(usualProfilePath(tamil()));
  EXPECT_TRUE(QTest::qWaitFor([&] { return std::filesystem::exists(head); }, 60'000));

  onDialog([&](QWidget& dialog) {
    EXPECT_EQ(dialog.findChildren<QListWidget*>().at(1)->item(0)->text(), "அம்மரவின்");
    chooseFile(home / "mine.json");
    click(dialog, "export");
    answer("Erase");
    click(dialog, "erase");
    dialog.close();
  });
  trigger("profile");
  EXPECT_THAT(loadProfile(home / "mine.json", tamil()).words, SizeIs(1));
  EXPECT_FALSE(std::filesystem::exists(usualProfilePath(tamil())));
  EXPECT_FALSE(std::filesystem::exists(head));
}

TEST_F(Writing, TypedTextStaysText) {
  writeLines({"அ"});
  session().corrector().type("<b>R&D</b>");
  EXPECT_EQ(transcript(), "<b>R&D</b>");
  EXPECT_TRUE(window->findChild<QPushButton*>("candidate5")->text().endsWith("<b>R&&D</b>"));
}

TEST_F(Writing, ScratchesOutLassosAndGrowsThePage) {
  writeLines({"படம் கடல் மலை"});
  pen().draw({zigzagOver(word(1)->place.box)});
  EXPECT_EQ(transcript(), "படம் மலை");
  trigger("lasso");
  const auto encircle = [&](const Box& box) {
    pen().draw({{{box.left, box.top},
                 {box.right, box.top},
                 {box.right, box.bottom},
                 {box.left, box.bottom}}});
  };
  const Box box = word(0)->place.box.grown(8);
  encircle(box);
  const int height = canvas().verticalScrollBar()->maximum();
  pen().draw({{{box.midX(), box.midY()}, {box.midX(), box.midY() + 360}}});
  EXPECT_EQ(transcript(), "மலை\nபடம்");
  EXPECT_GT(canvas().verticalScrollBar()->maximum(), height);
  encircle(word(0)->place.box.grown(8));
  QTest::keyClick(window.get(), Qt::Key_Delete);
  EXPECT_EQ(transcript(), "படம்");
  for (int step = 0; step < 3; ++step) trigger("undo");
  trigger("redo");
  EXPECT_EQ(transcript(), "படம் மலை");
}

TEST_F(Writing, TeachingPromptsLettersOrWordsAndSavesLabelledInk) {
  onDialog([&](QWidget& dialog) {
    const Stylus stylus(dialog.findChild<ui::WritingBox*>());
    EXPECT_THAT(dialog.findChild<QLabel*>("prompt")->text().toStdString(), HasSubstr(" "));
    click(dialog, "letters");
    EXPECT_EQ(dialog.findChild<QLabel*>("prompt")->text(), "அ");
    stylus.draw(shifted(written("அ"), 50, 150));
    click(dialog, "next");
    chooseFile(home.write("list.txt", "கடல்\n"));
    click(dialog, "words");
    EXPECT_EQ(dialog.findChild<QLabel*>("prompt")->text(), "கடல்");
    stylus.draw(shifted(written("கடல்"), 50, 150));
    chooseFile(home / "mine.unp");
    click(dialog, "save");
    onDialog([](QWidget& report) {
      const auto* summary = report.findChild<QLabel*>("summary");
      EXPECT_TRUE(QTest::qWaitFor([&] { return summary->text().contains("now: 2"); }, 60'000))
          << summary->text().toStdString();
      click(report, "close");
    });
    click(dialog, "finish");
  });
  trigger("teach");
  const std::vector<Sample> samples = readLabelledSamples(home / "mine.unp");
  ASSERT_THAT(samples, SizeIs(2));
  EXPECT_EQ(samples[1].label, read(samples[1].ink));
  const Profile profile = loadProfile(usualProfilePath(tamil()), tamil());
  EXPECT_EQ(std::pair(profile.letters.size(), profile.written.size()), std::pair(1UL, 1UL));
}

TEST_F(Writing, FormsLimitTheAnswersAndABadListFallsBack) {
  writeLines({"கடல்"});
  chooseFile(home.write("list.txt", "கடன்\nமலை\n"));
  trigger("lexicon");
  EXPECT_EQ(transcript(), "கடன்");
  trigger("hmmEngine");
  EXPECT_EQ(transcript(), "கடன்");
  trigger("digits");
  EXPECT_THAT(transcript(), testing::MatchesRegex("[0-9]+"));
  chooseFile(home.write("bad.txt", "हिन्दी\n"));
  trigger("lexicon");
  EXPECT_THAT(takeProblem(), HasSubstr("bad.txt"));
  EXPECT_EQ(transcript(), "கடல்");
}

TEST_F(Writing, TheInspectorShowsThePapersSteps) {
  writeLines({"படம்"});
  trigger("paperEngine");
  trigger("inspector");
  const auto* notes = window->findChild<QDockWidget*>("inspector")->findChild<QListWidget*>();
  EXPECT_TRUE(QTest::qWaitFor(
      [&] { return !notes->findItems("may be a fragment", Qt::MatchContains).empty(); }, 60'000));
  EXPECT_THAT(notes->item(0)->text().toStdString(), HasSubstr("First groups"));
}

TEST_F(Writing, KannadaIsWrittenCorrectedLearntAndRememberedByItsDocument) {
  trigger("kannada");
  writeLines({"ಕನ್ನಡ ಸ್ತ್ರೀ"});
  EXPECT_EQ(transcript(), "ಕನ್ನಡ ಸ್ತ್ರೀ");
  // A candidate that only adds a dot has no letter to teach.
  const bool addsADot = window->findChild<QPushButton*>("candidate2")->text().endsWith('.');
  click(*window, addsADot ? "candidate3" : "candidate2");
  const std::string corrected = transcript();
  EXPECT_THAT(learner->profile(kannada()).letters, Not(IsEmpty()));
  chooseFile(home / "k.inkml");
  trigger("save");
  trigger("new");
  trigger("tamil");
  window->open(ui::toQt(home / "k.inkml"));
  EXPECT_EQ(&session().script(), &kannada());
  EXPECT_EQ(transcript(), corrected);
}

TEST_F(Writing, EveryControlHasAnAccessibleName) {
  writeLines({"கடல்"});
  session().select(word(0)->id, 0);
  for (QWidget* widget : window->findChildren<QWidget*>()) {
    const bool control = widget->inherits("QAbstractButton") ||
                         widget->inherits("QPlainTextEdit") || widget == &canvas();
    if (!control || !widget->isVisible()) continue;
    EXPECT_FALSE(QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
        << widget->objectName().toStdString();
  }
}

}  // namespace
}  // namespace olai::test
