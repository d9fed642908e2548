#include <QScrollBar>

#include "tests/ui/pen.h"

namespace olai::test {
namespace {

TEST_F(Pen, KeepsFractionsOfPixelsAndPressureAndMendsBadPressure) {
  const Stylus stylus = pen();
  EXPECT_TRUE(
      stylus.send(QEvent::TabletPress, {100.25, 200.5}, Qt::LeftButton, Qt::LeftButton, 0.2));
  stylus.move({110.75, 220}, 0.9);
  stylus.move({120, 230}, -1);
  stylus.up({120, 230});
  EXPECT_EQ(ink(), (Ink{{{100.25, 200.5, 0, 0.2}, {110.75, 220, 0, 0.9}, {120, 230, 0, 0.9}}}));
}

TEST_F(Pen, InkShowsUnderThePenWhenZoomedAndScrolled) {
  pen().draw({{{300, 500}, {340, 540}}});
  canvas().setZoom(1.3);
  canvas().verticalScrollBar()->setValue(37);
  pen().draw({{{200, 100}, {200, 160}}, {{180, 130}, {260, 130}}});
  settle();
  EXPECT_NEAR(ink().at(1).front().y, 137 / 1.3, 0.01);
  const QImage picture = canvas().viewport()->grab().toImage();
  const auto lightness = [&](double x, double y) {
    return picture.pixelColor((QPointF(x, y) * picture.devicePixelRatio()).toPoint()).lightness();
  };
  EXPECT_LT(std::max(lightness(200, 110), lightness(240, 130)), 160);
  EXPECT_GT(std::min({lightness(196, 110), lightness(204, 110), lightness(240, 126),
                      lightness(240, 134)}),
            200);
}

TEST_F(Pen, AStrokeCopiedAsMouseEventsArrivesOnce) {
  const Stylus stylus = pen();
  for (const QPointingDevice* copier :
       {&stylus.device(), QPointingDevice::primaryPointingDevice()}) {
    const std::size_t before = ink().size();
    stylus.down({100, 100});
    mouse(QEvent::MouseButtonPress, {100, 100}, copier);
    stylus.move({130, 140});
    mouse(QEvent::MouseMove, {130, 140}, copier);
    stylus.up({130, 140});
    mouse(QEvent::MouseButtonRelease, {130, 140}, copier);
    EXPECT_THAT(ink(), SizeIs(before + 1));
  }
  mouse(QEvent::MouseButtonPress, {400, 300}, &stylus.device());
  mouse(QEvent::MouseButtonRelease, {400, 300}, &stylus.device());
  EXPECT_THAT(ink(), SizeIs(2));
}

TEST_F(Pen, BarrelButtonsNeitherDrawNorEndAStroke) {
  const Stylus stylus = pen();
  stylus.send(QEvent::TabletPress, {50, 200}, Qt::RightButton, Qt::RightButton, 0);
  stylus.send(QEvent::TabletMove, {90, 240}, Qt::NoButton, Qt::RightButton, 0);
  stylus.send(QEvent::TabletRelease, {90, 240}, Qt::RightButton, Qt::NoButton, 0);
  EXPECT_THAT(ink(), IsEmpty());
  stylus.down({100, 100});
  stylus.send(QEvent::TabletPress, {100, 100}, Qt::MiddleButton, Qt::LeftButton | Qt::MiddleButton);
  stylus.send(QEvent::TabletRelease, {100, 100}, Qt::MiddleButton, Qt::LeftButton);
  stylus.up({140, 140});
  EXPECT_THAT(ink(), ElementsAre(SizeIs(2)));
}

TEST_F(Pen, ALostReleaseLosesNoInk) {
  const Stylus stylus = pen();
  const std::function<void()> afterwards[] = {
      [&] {
        stylus.send(QEvent::TabletMove, {5, 5}, Qt::NoButton, Qt::NoButton, 0);
      },
      [&] { stylus.comeNear(false); },
      [&] {
        stylus.down({600, 400});
      }};
  for (const auto& next : afterwards) {
    const std::size_t before = ink().size();
    stylus.down({100, 100});
    stylus.move({130, 140});
    next();
    ASSERT_THAT(ink(), SizeIs(before + 1));
    EXPECT_EQ(ink().back().back().x, 130);
  }
}

TEST_F(Pen, MouseAndFingerDrawAndATapIsAStroke) {
  mouse(QEvent::MouseButtonPress, {100, 200});
  mouse(QEvent::MouseMove, {120, 240});
  mouse(QEvent::MouseButtonRelease, {120, 240});
  finger().press(0, {300, 200});
  finger().move(0, {330, 240});
  finger().release(0, {330, 240});
  // Any sooner, and the stylus would show that touch to have been its hand's.
  QTest::qWait(700);
  pen().tap({500, 300});
  EXPECT_THAT(ink(), ElementsAre(SizeIs(2), SizeIs(2), SizeIs(1)));
}

TEST_F(Pen, APalmDrawsNothingEvenIfItLandsFirst) {
  finger().press(0, {300, 200});
  finger().move(0, {330, 240});
  pen().comeNear(true);
  finger().release(0, {330, 240});
  finger().press(0, {300, 200});
  finger().move(0, {330, 240});
  finger().release(0, {330, 240});
  EXPECT_THAT(ink(), IsEmpty());
}

TEST_F(Pen, TwoFingersZoomAndDoNotDraw) {
  finger().press(0, {300, 200});
  finger().move(0, {300, 200}).press(1, {400, 200});
  finger().move(0, {250, 200}).move(1, {450, 200});
  finger().release(0, {250, 200}).release(1, {450, 200});
  EXPECT_NEAR(canvas().zoom(), 2, 0.05);
  EXPECT_THAT(ink(), IsEmpty());
}

TEST_F(Pen, TheEraserEndErasesInOneStep) {
  pen().draw({{{100, 200}, {100, 240}}, {{120, 200}, {120, 240}}, {{300, 200}, {300, 240}}});
  Stylus(canvas().viewport(), QPointingDevice::PointerType::Eraser)
      .draw({{{80, 220}, {110, 220}, {140, 220}}});
  EXPECT_THAT(ink(), SizeIs(1));
  trigger("undo");
  EXPECT_THAT(ink(), SizeIs(3));
}

}  // namespace
}  // namespace olai::test
