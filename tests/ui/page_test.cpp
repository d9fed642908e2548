#include <QApplication>
#include <QDialog>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QTest>
#include <set>

#include "tests/figures.h"
#include "tests/ui/window.h"

namespace olai::test {
namespace {

class OnThePage : public Window {
 protected:
  QRect placeOf(const QWidget* widget) const {
    return {widget->mapTo(window.get(), QPoint()), widget->size()};
  }
  QRect transcriptPlace() const { return placeOf(window->findChild<QPlainTextEdit*>()); }
  void resize(QSize size) const {
    window->resize(size);
    QTest::qWait(30);
  }
};

TEST_F(OnThePage, ACorrectionSurvivesAFullStopAndASkiddingTap) {
  writeLines({"கடல் மலை"});
  session().corrector().type("சிலை");
  pen().tap({word(1)->place.box.right + 10, 90});
  EXPECT_EQ(transcript(), "கடல் சிலை.");
  session().select(word(0)->id);
  const double x = word(1)->place.box.midX();
  pen().draw({{{x, 80}, {x + 2, 81}, {x + 4, 82}}});
  EXPECT_EQ(transcript(), "கடல் சிலை.");
  EXPECT_EQ(session().selectedWord(), word(1));
}

TEST_F(OnThePage, ADroppedCorrectionIsAnnouncedAndUndoBringsItBack) {
  writeLines({"கடல்"});
  session().corrector().type("உடல்");
  session().edit([&](NotePage& page) { return eraseStrokes(page, {{word(0)->id, {0}}}); });
  settle();
  EXPECT_THAT(notice(), HasSubstr("உடல் was dropped"));
  trigger("undo");
  EXPECT_EQ(transcript(), "உடல்");
}

TEST_F(OnThePage, ThePenCrossesOutJoinsSplitsAndOpensAGap) {
  writeLines({"பல கலை வணக்கம்"});
  const Box last = word(2)->place.box;
  pen().draw({through({{last.left - 5, 76}, {last.right + 5, 74}})});
  EXPECT_EQ(transcript(), "பல கலை");
  const double gap = (word(0)->place.box.right + word(1)->place.box.left) / 2;
  pen().draw({arcUnder(word(0)->place.box.right - 12, word(1)->place.box.left + 12, 96)});
  EXPECT_EQ(transcript(), "பலகலை");
  pen().draw({through({{gap, 20}, {gap, 135}})});
  EXPECT_EQ(transcript(), "பல கலை");
  const double left = word(1)->place.box.left;
  pen().draw({through({{gap, 20}, {gap, 135}, {gap + 120, 135}})});
  settle();
  EXPECT_NEAR(word(1)->place.box.left, left + 120, 5);
}

TEST_F(OnThePage, WritingAtTheEdgeScrollsAndLosesNothing) {
  const Ink ink = shifted(written("கடல்"), 40, canvas().viewport()->height() + 4);
  pen().draw(ink);
  EXPECT_TRUE(QTest::qWaitFor([&] { return canvas().verticalScrollBar()->value() > 0; }, 20'000));
  EXPECT_EQ(transcript(), "கடல்");
  EXPECT_THAT(session().page().ink(), SizeIs(ink.size()));
}

TEST_F(OnThePage, ACompletionFinishesTheWord) {
  writeLines({"வணக்"});
  ASSERT_TRUE(QTest::qWaitFor([&] { return !session().completions().empty(); }, 20'000));
  EXPECT_EQ(session().completions().front(), "வணக்கம்");
  click(*window, "completion1");
  EXPECT_EQ(transcript(), "வணக்கம்");
}

TEST_F(OnThePage, FitsSmallScreensUprightOnesAndLeftHands) {
  window->setGeometry(0, 0, 3000, 2000);
  emit window->screen()->availableGeometryChanged({});
  EXPECT_TRUE(window->screen()->availableGeometry().contains(window->geometry()));
  writeLines({"பள்ளிக்கூடங்களிலிருந்து"});
  for (const QSize size : {QSize(800, 540), QSize(1024, 540), QSize(600, 960)}) {
    resize(size);
    EXPECT_EQ(window->size(), size);
    const auto* first = window->findChild<QPushButton*>("candidate1");
    EXPECT_TRUE(window->rect().contains(placeOf(first)));
    EXPECT_GT(first->width(), first->fontMetrics().horizontalAdvance(first->text()));
    if (size.height() > size.width()) trigger("transcript");
    EXPECT_EQ(transcriptPlace().top() > placeOf(&canvas()).bottom(), size.height() > size.width());
    EXPECT_GT(canvas().width(), size.width() * 6 / 10);
  }
  resize({1024, 600});
  EXPECT_GT(canvas().height(), 600 * 3 / 4);
  trigger("leftHanded");
  EXPECT_TRUE(
      QTest::qWaitFor([&] { return transcriptPlace().right() < placeOf(&canvas()).left(); }));
}

TEST_F(OnThePage, LabelsAreOnTheWordInHandAndNeverOnInk) {
  for (int line = 0; line < 3; ++line)
    pen().draw(shifted(handFor().page({"மழை பெய்தது இன்று"}, 16), 40, 90 + 44 * line));
  settle();
  const auto labelled = [&] {
    canvas().viewport()->repaint();
    std::set<WordId> words;
    for (const ui::Label& label : canvas().labels()) {
      if (!label.text.isEmpty()) words.insert(label.word);
      for (const Stroke& stroke : session().page().ink()) {
        for (const Point& point : stroke) EXPECT_FALSE(label.area.contains(ui::toQt(point)));
      }
    }
    return words.size();
  };
  EXPECT_EQ(labelled(), 0);
  EXPECT_GT(std::ranges::count_if(canvas().labels(), &ui::Label::isLine), 1);
  trigger("groupColours");
  EXPECT_EQ(labelled(), 1);
  trigger("allWords");
  EXPECT_GE(labelled(), 3);
}

TEST_F(OnThePage, TheRulingChangesAndIsRemembered) {
  const QImage before = canvas().viewport()->grab().toImage();
  trigger("ruling-40");
  EXPECT_NE(canvas().viewport()->grab().toImage(), before);
  restart();
  EXPECT_EQ(settings.ruling, 40);
}

TEST_F(OnThePage, AnotherScriptKeepsUndoAndZoomAndTheWrongOneIsNamed) {
  pen().draw(shifted(handFor(kannada()).page({"ಕನ್ನಡ ಪುಸ್ತಕ ಮನೆ", "ಬೆಂಗಳೂರು ನಗರ"}), 40, 90));
  settle();
  EXPECT_THAT(hint(), HasSubstr("ಕನ್ನಡ"));
  canvas().setZoom(1.5);
  const std::size_t strokes = session().page().ink().size();
  click(*window, "answerHint");
  EXPECT_EQ(hint(), "");
  EXPECT_EQ(transcript(), "ಕನ್ನಡ ಪುಸ್ತಕ ಮನೆ ಬೆಂಗಳೂರು ನಗರ");
  trigger("undo");
  EXPECT_EQ(std::pair(canvas().zoom(), session().page().ink().size()), std::pair(1.5, strokes - 1));
}

TEST_F(OnThePage, EnglishCanBeTurnedOff) {
  writeLines({"நாளை meeting"});
  EXPECT_EQ(transcript(), "நாளை meeting");
  trigger("withEnglish");
  EXPECT_THAT(transcript(), Not(HasSubstr("meeting")));
}

}  // namespace
}  // namespace olai::test
