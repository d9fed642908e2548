#include <QPushButton>
#include <QScrollBar>

#include "tests/figures.h"
#include "tests/ui/pen.h"

namespace olai::test {
namespace {

class Palm : public Pen {
 protected:
  void makeRoomToScroll() const {
    session().write({{50, 3000}, {50, 3040}, {110, 3040}});
    settle();
    canvas().verticalScrollBar()->setValue(0);
  }
  int scrolled() const { return canvas().verticalScrollBar()->value(); }
  /// Two fingers go from 100 px apart to `apart`, and `up` the page, in a hundred small steps.
  void twoFingers(int up, int apart, bool lift = true) const {
    finger().press(0, {300, 400}).press(1, {400, 400});
    for (int i = 1; i <= 100; ++i)
      finger()
          .move(0, {300, 400 - up * i / 100})
          .move(1, {400 + (apart - 100) * i / 100, 400 - up * i / 100});
    if (lift) finger().release(0, {300, 400 - up}).release(1, {300 + apart, 400 - up});
  }
};

TEST_F(Palm, SlidingUnderAStrokeNeitherScrollsNorBendsIt) {
  makeRoomToScroll();
  const Stylus stylus = pen();
  stylus.down({100, 100});
  twoFingers(150, 160);
  stylus.up({120, 110});
  EXPECT_EQ(std::pair(scrolled(), canvas().zoom()), std::pair(0, 1.0));
  EXPECT_EQ(ink().back().back().y, 110);
}

TEST_F(Palm, PicksNoCandidateWhileThePenHoversButAFingerDoesLater) {
  writeLines({"கடல்"});
  auto* second = window->findChild<QPushButton*>("candidate2");
  const auto touch = [&] {
    finger(second).press(0, second->rect().center());
    finger(second).release(0, second->rect().center());
  };
  pen().comeNear(true);
  touch();
  EXPECT_EQ(transcript(), "கடல்");
  EXPECT_THAT(learner->profile(tamil()).words, IsEmpty());
  pen().comeNear(false);
  QTest::qWait(700);
  touch();
  EXPECT_NE(transcript(), "கடல்");
}

TEST_F(Palm, AMarkOrAZoomJustBeforeThePenIsTakenBack) {
  finger().press(0, {600, 200});
  finger().move(0, {630, 240});
  finger().release(0, {630, 240});
  ASSERT_THAT(ink(), SizeIs(1));
  pen().comeNear(true);
  EXPECT_THAT(ink(), IsEmpty());
  restart();
  twoFingers(0, 200, false);
  ASSERT_GT(canvas().zoom(), 1.5);
  pen().comeNear(true);
  EXPECT_EQ(canvas().zoom(), 1);
  finger().release(0, {300, 400}).release(1, {500, 400});
}

TEST_F(Palm, OnceAStylusHasBeenSeenAFingerScrollsUnlessToldToDraw) {
  pen().comeNear(false);
  restart();
  makeRoomToScroll();
  const auto drag = [&] {
    finger().press(0, {300, 400});
    finger().move(0, {300, 300});
    finger().release(0, {300, 300});
  };
  drag();
  EXPECT_EQ(std::pair(scrolled(), ink().size()), std::pair(100, 1UL));
  trigger("fingers-draw");
  drag();
  EXPECT_THAT(ink(), SizeIs(2));
}

TEST_F(Palm, TwoFingersScrollAsFarAsTheyMoveAndPinchSlowly) {
  makeRoomToScroll();
  twoFingers(100, 100);
  EXPECT_EQ(scrolled(), 100);
  twoFingers(0, 150);
  EXPECT_NEAR(canvas().zoom(), 1.5, 0.03);
}

TEST_F(Palm, ASleeveDoesNotCancelAFingersStroke) {
  finger().press(0, {300, 200});
  finger().move(0, {330, 240});
  finger().move(0, {340, 240}).press(1, {600, 400});
  finger().move(0, {350, 240}).release(1, {600, 400});
  finger().release(0, {380, 200});
  ASSERT_THAT(ink(), SizeIs(1));
  EXPECT_EQ(ink()[0].back().x, 380);
}

TEST_F(Palm, AFingerWritesBesideAHandThatRestsBeforeOrAfterIt) {
  const auto writeWith = [&](int writing, int resting, int left) {
    for (int step = 1; step <= 20; ++step)
      finger().move(resting, {600, 500}).move(writing, {left + 3 * step, 200 + step});
    finger().move(resting, {600, 500}).release(writing, {left + 60, 220});
  };
  finger().press(0, {600, 500});
  QTest::qWait(400);
  for (const int left : {100, 200}) {
    finger().move(0, {600, 500}).press(1, {left, 200});
    writeWith(1, 0, left);
  }
  finger().release(0, {600, 500});
  finger().press(0, {300, 200});
  finger().move(0, {300, 200}).press(1, {600, 500});
  writeWith(0, 1, 300);
  finger().release(1, {600, 500});
  ASSERT_THAT(ink(), SizeIs(3));
  EXPECT_EQ(boundsOf(ink()), (Box{100, 200, 360, 220}));
  EXPECT_EQ(canvas().zoom(), 1);
}

TEST_F(Pen, AFarOffFirstSampleIsNoSpike) {
  pen().draw({{{600, 20}, {100, 200}, {101, 203}, {103, 209}}});
  EXPECT_EQ(boundsOf(ink()).right, 103);
}

TEST_F(Pen, AMouseCopyAfterTheReleaseDoublesNoTap) {
  const Stylus stylus = pen();
  stylus.down({200, 200});
  stylus.up({200, 200});
  mouse(QEvent::MouseButtonPress, {200, 200});
  mouse(QEvent::MouseButtonRelease, {200, 200});
  EXPECT_THAT(ink(), SizeIs(1));
}

TEST_F(Pen, AReleaseWithTheButtonStillHeldEndsTheStroke) {
  const Stylus stylus = pen();
  stylus.down({100, 100});
  stylus.move({110, 120});
  stylus.send(QEvent::TabletRelease, {110, 120}, Qt::LeftButton, Qt::LeftButton, 0);
  stylus.move({300, 300}, 0);
  EXPECT_EQ(boundsOf(ink()).right, 110);
}

TEST_F(Pen, UndoWithThePenDownDropsTheStrokeInHand) {
  const Stylus stylus = pen();
  stylus.draw({through({{100, 100}, {100, 140}})});
  stylus.down({300, 100});
  stylus.move({310, 120});
  trigger("undo");
  stylus.up({320, 140});
  EXPECT_THAT(ink(), SizeIs(1));
  EXPECT_EQ(boundsOf(ink()).right, 100);
}

TEST_F(Pen, TheBarrelButtonErasesOrLassoes) {
  const Stylus stylus = pen();
  const auto withBarrel = [&](const Stroke& path) {
    stylus.send(QEvent::TabletPress, ui::toQt(path.front()), Qt::LeftButton,
                Qt::LeftButton | Qt::RightButton);
    for (const Point& point : path)
      stylus.send(QEvent::TabletMove, ui::toQt(point), Qt::NoButton,
                  Qt::LeftButton | Qt::RightButton);
    stylus.up(ui::toQt(path.back()));
    settle();
  };
  stylus.draw({through({{100, 200}, {100, 240}}), through({{400, 200}, {400, 240}})});
  settle();
  withBarrel(through({{80, 220}, {120, 220}}));
  EXPECT_THAT(ink(), SizeIs(1));
  trigger("barrel-lasso");
  withBarrel(frameOf({380, 180, 420, 260}));
  stylus.draw({through({{400, 220}, {500, 220}})});
  EXPECT_EQ(boundsOf(ink()).left, 500);
}

}  // namespace
}  // namespace olai::test
