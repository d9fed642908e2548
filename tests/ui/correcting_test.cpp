#include <QLabel>
#include <QLineEdit>

#include "tests/odd_hand.h"
#include "tests/ui/window.h"
#include "ui/correcting/proofreader.h"

namespace olai::test {
namespace {

class Correcting : public Window {
 protected:
  // So that only the panel changes a text.
  Correcting() {
    trigger("learnsUnasked");
    trigger("learns");
  }

  ui::CorrectingPanel& panel() const { return *window->findChild<ui::CorrectingPanel*>(); }
  QLineEdit& field() const { return *panel().findChild<QLineEdit*>(); }
  void awaitAnswer() const {
    ASSERT_TRUE(soon([&] { return !panel().inquiry().isWaiting(); }));
  }
  void tap(const QString& button) const {
    click(panel(), button);
    awaitAnswer();
  }
  /// The button of that row which shows the text.
  void tap(const QString& row, const QString& text) const {
    for (const QPushButton* button : panel().findChildren<QPushButton*>()) {
      if (button->objectName().startsWith(row) && button->isVisible() && button->text() == text)
        return tap(button->objectName());
    }
    FAIL() << "no " << row.toStdString() << " " << text.toStdString();
  }
  void open(const Ink& ink) {
    pen().draw(shifted(ink, 40, 90));
    settle();
    session().select(word(0)->id);
    trigger("type");
    awaitAnswer();
  }
  std::string textOfWord() const { return session().page().textOf(*word(0)); }
  /// No word of the language, and so doubtful.
  void writeDoubt(double left, double top) const {
    pen().draw(shifted(written("ஙழஞஙி"), left, top));
    settle();
  }
  std::string toCheck() const { return window->findChild<QAction*>("check")->text().toStdString(); }
};

TEST_F(Correcting, ALetterIsReplacedAndTheWordStaysInView) {
  open(written("பழங்கள்"));
  EXPECT_THAT(panel().inquiry().proposals(), SizeIs(12));
  EXPECT_TRUE(canvas().shownArea().contains(ui::toQt(word(0)->place.box)));
  EXPECT_GE(panel().mapToGlobal(QPoint()).y(),
            canvas().mapToGlobal(canvas().rect().bottomLeft()).y());
  tap("letter", "ழ");
  tap("standIn", "ட");
  EXPECT_EQ(textOfWord(), "பழங்கள்");
  tap("proposal1");
  EXPECT_EQ(textOfWord(), "படங்கள்");
  EXPECT_TRUE(panel().isHidden());
  trigger("undo");
  EXPECT_EQ(textOfWord(), "பழங்கள்");
}

TEST_F(Correcting, TheLastLetterCanBeDropped) {
  open(written("மரம்"));
  tap("letter", "ம்");
  tap("noneHere");
  trigger("isRight");
  EXPECT_EQ(textOfWord(), "மர");
}

TEST_F(Correcting, FirstLettersAreWrittenAgainOrTypedBySound) {
  open(inOddHand("பமங்கள்", 1));
  Stylus(panel().findChild<QWidget*>("strip")).draw(shifted(written("பம"), 30, 56));
  awaitAnswer();
  EXPECT_EQ(panel().inquiry().proposals().at(0).text, "பமங்கள்");
  QTest::keyClicks(&field(), "pad");
  awaitAnswer();
  QTest::keyClick(&field(), Qt::Key_Return);
  EXPECT_EQ(textOfWord(), "படங்கள்");
}

TEST_F(Correcting, ThePaletteTakesASignBeforeItsConsonantAndHasASpaceAndLatinLetters) {
  open(written("அ"));
  tap("palette");
  for (const char* key : {"keyே", "keyப", "keyா", "keyம", "firstை", "keyல", "keyம"}) tap(key);
  EXPECT_EQ(panel().findChild<QPushButton*>("keyி")->text(), "மி");
  for (const char* key : {"keyே", "key ", "latinPalette", "keyA"}) tap(key);
  QTest::keyClick(&field(), Qt::Key_Return);
  EXPECT_EQ(textOfWord(), "போமலைமே A");
}

TEST_F(Correcting, IllFormedTextIsNotKeptInSilence) {
  open(written("அ"));
  field().setText("மாி");
  QTest::keyClick(&field(), Qt::Key_Return);
  EXPECT_THAT(notice(), HasSubstr("மாி is no letter"));
}

TEST_F(Correcting, OneWalkGoesThroughEveryPageAndGoesOnAfterADeletion) {
  for (const double top : {90, 200, 310}) writeDoubt(40, top);
  trigger("addPage");
  writeDoubt(40, 90);
  session().showPage(0);
  ASSERT_TRUE(soon([&] { return toCheck() == "To check: 4"; }));
  const auto place = [&] {
    return std::pair(session().notebook().pageNumber(),
                     int(session().selectedWord()->place.box.midY() / 110));
  };
  trigger("check");
  trigger("nextDoubt");
  EXPECT_EQ(place(), std::pair(0UL, 1));
  trigger("delete");
  EXPECT_EQ(place(), std::pair(0UL, 2));
  trigger("isRight");
  EXPECT_EQ(place(), std::pair(1UL, 0));
  trigger("previousDoubt");
  EXPECT_EQ(place(), std::pair(0UL, 2));
  trigger("nextDoubt");
  trigger("isRight");
  EXPECT_EQ(place(), std::pair(0UL, 0));
  trigger("isRight");
  EXPECT_TRUE(panel().isHidden());
  EXPECT_TRUE(soon([&] { return toCheck() == "Nothing to check"; }));
}

TEST_F(Correcting, LettersGoToThePanelAndNotToTheToolsAndEscapeEndsTheWalk) {
  for (const double top : {90, 200}) writeDoubt(40, top);
  ASSERT_TRUE(soon([&] { return toCheck() == "To check: 2"; }));
  canvas().setFocus();
  trigger("check");
  QTest::keyClick(&canvas(), 'e');
  const auto* field = panel().findChild<QLineEdit*>("firstLetters");
  EXPECT_EQ(field->text(), "e");
  EXPECT_TRUE(field->hasFocus());
  canvas().setFocus();
  QTest::keyClick(&canvas(), Qt::Key_Escape);
  EXPECT_TRUE(panel().isHidden());
}

TEST_F(Correcting, ADigitChoosesACandidateAgainAfterAClueWasTyped) {
  writeDoubt(40, 90);
  writeDoubt(400, 90);
  trigger("nextDoubt");
  awaitAnswer();
  QTest::keyClick(window->focusWidget(), Qt::Key_K);
  ASSERT_EQ(window->focusWidget(), &field());
  awaitAnswer();
  QTest::keyClick(&field(), Qt::Key_Return);
  ASSERT_EQ(session().selectedWord(), word(1));
  EXPECT_EQ(window->focusWidget(), &canvas());
}

TEST_F(Correcting, ACorrectionOffersItselfForTheLikeWordsOnEveryPage) {
  writeLines({"பழம், கடல்"});
  trigger("addPage");
  writeLines({"பழம் பழம்"});
  ASSERT_TRUE(
      soon([&] { return window->findChild<ui::Proofreader*>()->walk().wordsLike("பழம்") == 3; }));
  session().select(word(0)->id);
  session().corrector().type("படம்");
  EXPECT_EQ(hint(), "Other words that are read as பழம்: 2");
  click(*window, "answerHint");
  EXPECT_EQ(session().page().textOf(*word(1)), "படம்");
  session().showPage(0);
  EXPECT_EQ(textOfWord(), "படம்,");
  EXPECT_EQ(session().page().textOf(*word(1)), "கடல்");
  trigger("undo");
  EXPECT_TRUE(
      soon([&] { return window->findChild<ui::Proofreader*>()->walk().wordsLike("பழம்") == 2; }));
}

}  // namespace
}  // namespace olai::test
