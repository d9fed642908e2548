#include "tests/pen/rig.h"

#include <QApplication>
#include <QPushButton>
#include <QScrollBar>
#include <QTest>
#include <QToolButton>

#include "core/training/devices.h"
#include "tests/figures.h"
#include "tests/typing/desktop.h"
#include "tests/ui/window.h"
#include "ui/common/appearance.h"
#include "ui/pad/pad.h"

namespace olai::test {
namespace {

/// In pixels.
constexpr double kLetter = 26;
constexpr Device kCheapStylus{.rate = 22, .tremor = 0.015, .tapSlide = 0.03, .tapPoints = 10};
constexpr Device kFinger{
    .rate = 12, .tremor = 0.01, .tapSlide = 0.08, .tapPoints = 6, .hooks = 0.12};
constexpr Device kMouse{.rate = 16, .pixels = kLetter};

QPointF middleOf(const QWidget& widget) { return widget.mapToGlobal(widget.rect().center()); }

Ink inkOn(const ui::Canvas& canvas, const Device& device, const std::vector<std::string>& lines) {
  Random random(1);
  Ink ink = handFor().page(lines, kLetter);
  for (Stroke& stroke : ink) {
    if (boundsOf(stroke).extent() < kLetter / 4) stroke = {centroidOf(stroke)};
  }
  const QPoint corner = canvas.viewport()->mapToGlobal(QPoint(40, 90));
  return recordedBy(device, shifted(ink, corner.x(), corner.y()), kLetter, random);
}

/// A touch that lands, slides a little, and lifts once `meanwhile` is done.
void restPalm(
    QPointF at, const std::function<void()>& meanwhile = [] {}) {
  static unsigned finger = 0;
  const RigDevice& screen = RigDevice::touchScreen();
  screen.touch(RigDevice::Touch::Begin, at, ++finger);
  QTest::qWait(30);
  meanwhile();
  screen.touch(RigDevice::Touch::Update, at + QPointF(4, 0), finger);
  QTest::qWait(20);
  screen.touch(RigDevice::Touch::End, at + QPointF(4, 0), finger);
  QTest::qWait(30);
}

bool reportsProximity() { return qEnvironmentVariableIsSet("OLAI_RIG_PROXIMITY"); }

void bringPen(const QWidget& over) {
  if (reportsProximity()) reportProximity(true);
  for (const double x : {0.0, 2.0}) RigDevice::stylus().move(middleOf(over) + QPointF(x, 0));
  QTest::qWait(40);
}

class OnTheRig : public Window {
 protected:
  OnTheRig() {
    if (reportsProximity()) reportProximity(false);
    // A pen that has just left still guards.
    QTest::qWait(700);
  }

  /// With no pen, so that none has been near.
  void fillPage() const {
    for (const Stroke& stroke : shifted(handFor().page({"கடல் மலை"}), 40, 90))
      session().write(stroke);
    settle();
  }

  QWidget& toolButton(const char* action) const {
    return *window->findChild<QWidget*>("tools")->findChild<QWidget*>(action);
  }
};

TEST_F(OnTheRig, ACheapStylusWritesAPageUnderARestingPalm) {
  bringPen(canvas());
  restPalm(middleOf(canvas()) + QPointF(150, 120), [&] {
    writeWith(Tip::Stylus, inkOn(canvas(), kCheapStylus, {"வணக்கம் நண்பர்கள்", "இன்று மழை பெய்தது"}));
  });
  EXPECT_EQ(transcript(), "வணக்கம் நண்பர்கள்\nஇன்று மழை பெய்தது");
  const Stroke first = session().page().ink().at(0);
  EXPECT_GT(first[first.size() / 2].pressure, first.front().pressure + 0.2);
  if (const QString picture = qEnvironmentVariable("OLAI_SCREENSHOT"); !picture.isEmpty())
    window->grab().save(picture);
}

TEST_F(OnTheRig, AFingerAndAMouseWriteToo) {
  if (reportsProximity()) GTEST_SKIP() << "no stylus is used";
  for (const auto& [tip, device] :
       {std::pair(Tip::Finger, kFinger), std::pair(Tip::Mouse, kMouse)}) {
    session().adopt(NotePage(tamil()), {});
    writeWith(tip, inkOn(canvas(), device, {"அம்மா வந்தார்"}));
    EXPECT_EQ(transcript(), "அம்மா வந்தார்");
  }
}

TEST_F(OnTheRig, APalmThatSlidesOffAButtonPressesNothing) {
  fillPage();
  for (const QWidget* button : {&toolButton("undo"), window->findChild<QWidget*>("candidate2")}) {
    restPalm(middleOf(*button), [&] { bringPen(canvas()); });
    EXPECT_EQ(transcript(), "கடல் மலை");
    EXPECT_FALSE(word(1)->correction || session().notebook().canRedo());
  }
}

TEST_F(OnTheRig, APenThatHoversStillGoesOnGuarding) {
  fillPage();
  bringPen(canvas());
  QTest::qWait(1500);
  restPalm(middleOf(toolButton("undo")));
  EXPECT_FALSE(session().notebook().canRedo());
}

class TapBeforeThePen : public OnTheRig, public testing::WithParamInterface<std::string> {};

TEST_P(TapBeforeThePen, IsTakenBack) {
  session().write(through({{50, 3000}, {50, 3040}, {110, 3040}}));
  fillPage();
  QScrollBar& bar = *canvas().verticalScrollBar();
  bar.setValue(0);
  const auto state = [&] {
    return std::tuple(session().page().ink().size(), bar.value(),
                      window->findChild<QAction*>("pen")->isChecked(),
                      QApplication::activePopupWidget());
  };
  const auto before = state();
  restPalm(middleOf(GetParam() == "bar" ? bar : toolButton(GetParam().c_str())));
  EXPECT_NE(state(), before);
  bringPen(canvas());
  EXPECT_EQ(state(), before);
}

INSTANTIATE_TEST_SUITE_P(On, TapBeforeThePen, testing::Values("undo", "eraser", "bar"));

TEST_F(OnTheRig, AMenuThatThePalmOpensClosesWhenThePenComes) {
  // A button waits for its menu, so the pen must come meanwhile.
  bool hasOpened = false;
  QTimer watch;
  QObject::connect(&watch, &QTimer::timeout, [&] {
    if (QApplication::activePopupWidget() == nullptr) return;
    watch.stop();
    hasOpened = true;
    bringPen(canvas());
    if (QWidget* menu = QApplication::activePopupWidget()) {
      ADD_FAILURE() << "the menu stayed open";
      menu->close();
    }
  });
  watch.start(10);
  restPalm(middleOf(toolButton("mainMenu")));
  EXPECT_TRUE(soon([&] { return hasOpened; }));
}

TEST_F(OnTheRig, ThePadTypesWhatTheStylusWritesAndNoEnterOfThePalm) {
  window->hide();
  settings.padPause = 400;
  ui::Pad pad(settings, *learner, ui::Presence::claim(ui::Pad::presenceName()));
  pad.show();
  Target target("gtk");
  const ui::Canvas& surface = *pad.findChild<ui::Canvas*>();
  const QPointF enter = middleOf(*pad.findChild<QToolButton*>("enter"));
  restPalm(enter, [&] { bringPen(surface); });
  writeWith(Tip::Stylus, inkOn(surface, kCheapStylus, {"வணக்கம் அம்மா"}));
  restPalm(enter);
  EXPECT_EQ(target.awaitText("வணக்கம் அம்மா"), "வணக்கம் அம்மா");
  if (!reportsProximity()) return;
  reportProximity(false);
  QTest::qWait(800);
  restPalm(enter);
  bringPen(surface);
  QTest::qWait(800);
  EXPECT_EQ(target.text(), "வணக்கம் அம்மா");
}

}  // namespace
}  // namespace olai::test

int main(int argc, char** argv) try {
  testing::InitGoogleTest(&argc, argv);
  olai::test::RigDevice::stylus();
  // Qt looks for the property only when it starts.
  if (olai::test::reportsProximity()) olai::test::reportProximity(false);
  const QApplication application(argc, argv);
  olai::ui::prepareApplication("en");
  return RUN_ALL_TESTS();
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
