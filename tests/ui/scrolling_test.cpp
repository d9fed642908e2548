#include <QComboBox>
#include <QDialog>
#include <QScrollBar>

#include "core/ink/geometry.h"
#include "tests/ui/window.h"
#include "ui/page/candidate_bar.h"

namespace olai::test {
namespace {

class Scrolling : public Window {
 protected:
  /// Two sheets of A4, with the foot of the first in the middle of the view.
  void layOutTwoPages() const {
    trigger("a4");
    for (const Stroke& stroke : shifted(written("கடல்"), 100, 1300)) session().write(stroke);
    trigger("addPage");
    trigger("previousPage");
    canvas().holdAt({0, kA4Page.bottom}, {0, 350});
    settle();
  }
  std::size_t pageNumber() const { return session().notebook().pageNumber(); }
  Ink inkOn(std::size_t page) const { return session().notebook().sheets()[page]->page()->ink(); }
  Point inView(const Point& point) const {
    const QPointF place = canvas().toViewport(ui::toQt(point));
    return {place.x(), place.y()};
  }
};

TEST_F(Scrolling, ThePenWritesOnWhicheverPageItLandsOnAndNothingMoves) {
  layOutTwoPages();
  const int scrolled = canvas().verticalScrollBar()->value();
  pen().draw({{{200, 500}, {230, 530}, {260, 500}}});
  ASSERT_EQ(pageNumber(), 1);
  ASSERT_THAT(inkOn(1), SizeIs(1));
  EXPECT_NEAR(inView(inkOn(1)[0][0]).y, 500, 0.1);
  EXPECT_NEAR(inView(inkOn(1)[0][0]).x, 200, 0.1);
  EXPECT_EQ(canvas().verticalScrollBar()->value(), scrolled);
}

TEST_F(Scrolling, OpensThePageThatFillsTheViewAndShowsTheOthersInk) {
  layOutTwoPages();
  canvas().verticalScrollBar()->triggerAction(QAbstractSlider::SliderToMaximum);
  ASSERT_TRUE(soon([&] { return pageNumber() == 1; }));
  canvas().holdAt({}, {0, 300});
  const auto hasInkAbove = [&] {
    const QImage view = canvas().viewport()->grab({60, 120, 300, 120}).toImage();
    for (int x = 0; x < view.width(); ++x) {
      for (int y = 0; y < view.height(); ++y) {
        if (qGray(view.pixel(x, y)) < 80) return true;
      }
    }
    return false;
  };
  EXPECT_TRUE(soon(hasInkAbove));
}

TEST_F(Scrolling, ASelectionIsDraggedToAnotherPageInOneStep) {
  layOutTwoPages();
  session().select(word(0)->id);
  session().corrector().type("உடல்");
  const Ink before = inkOn(0);
  trigger("lasso");
  canvas().hold(wholeWord(*word(0)));
  const Point grip = inView({word(0)->place.box.midX(), word(0)->place.box.midY()});
  pen().draw({{grip, {grip.x, 400}, {grip.x, 500}}});
  EXPECT_THAT(inkOn(0), IsEmpty());
  EXPECT_EQ(transcript(), "உடல்");
  EXPECT_NEAR(inView({0, boundsOf(inkOn(1)).midY()}).y, 500, 1);
  trigger("undo");
  EXPECT_EQ(std::pair(inkOn(0), inkOn(1)), std::pair(before, Ink()));
}

TEST_F(Scrolling, RoomIsMadeBetweenLinesAndRemovedUntilTheyMeet) {
  writeLines({"கடல்", "மலை"});
  const auto gap = [&] {
    return session().page().lines().at(1).at(0)->place.box.top - word(0)->place.box.bottom;
  };
  const double before = gap();
  const double between = word(0)->place.box.bottom + 5;
  trigger("room");
  pen().draw({{{400, between}, {410, between + 200}}});
  settle();
  EXPECT_NEAR(gap(), before + 200, 0.1);
  pen().draw({{{400, between + 190}, {400, 0}}});
  settle();
  EXPECT_THAT(gap(), testing::AllOf(testing::Gt(0), testing::Lt(before)));
}

TEST_F(Scrolling, ALongPressOffersToPasteThereAndLeavesNoDot) {
  writeLines({"கடல்"});
  const std::size_t strokes = inkOn(0).size();
  canvas().hold(wholeWord(*word(0)));
  trigger("copy");
  pen().down({400, 400});
  QTest::qWait(800);
  pen().up({400, 400});
  ASSERT_TRUE(soon([] { return QApplication::activePopupWidget() != nullptr; }));
  trigger("pasteHere");
  QApplication::activePopupWidget()->close();
  EXPECT_THAT(inkOn(0), SizeIs(2 * strokes));
  EXPECT_NEAR(session().page().lines().at(1).at(0)->place.box.left, 400, 0.1);
}

TEST_F(Scrolling, CandidatesFloatAboveTheLineInHandOnlyWhileThereIsAWord) {
  const auto& bar = *canvas().findChild<ui::CandidateBar*>();
  EXPECT_FALSE(bar.isVisible());
  pen().draw(shifted(written("கடல்"), 300, 400));
  settle();
  ASSERT_TRUE(bar.isVisible());
  EXPECT_THAT(word(0)->place.box.top - bar.geometry().bottom(),
              testing::AllOf(testing::Gt(10), testing::Lt(100)));
  session().select(0);
  EXPECT_FALSE(bar.isVisible());
}

TEST_F(Scrolling, ExportRemembersItsFormat) {
  writeLines({"கடல்"});
  exportTo(home / "a.md", [](QWidget& dialog) {
    dialog.findChild<QComboBox*>()->setCurrentText("Markdown (MD)");
  });
  restart();
  onDialog([](QWidget& dialog) {
    EXPECT_EQ(dialog.findChild<QComboBox*>()->currentText(), "Markdown (MD)");
    dialog.close();
  });
  trigger("export");
}

}  // namespace
}  // namespace olai::test
