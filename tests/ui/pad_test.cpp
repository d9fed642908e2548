#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QScreen>
#include <QTest>
#include <QToolButton>

#include "core/formats/phrases_file.h"
#include "core/formats/recovery.h"
#include "tests/ui/window.h"
#include "ui/correcting/correcting_panel.h"
#include "ui/pad/pad.h"
#include "ui/pad/pad_menu.h"

namespace olai::test {
namespace {

/// A field that keeps what it is sent.
class NotedRoute final : public ui::Route {
 public:
  std::string name() const override { return "noted"; }
  bool isRunning() override { return running; }
  std::optional<ui::Field> open() override { return field; }
  bool type(const std::string& more) override {
    text += more;
    return true;
  }
  bool press(ui::Key key) override {
    if (key == ui::Key::Left || key == ui::Key::Right) return true;
    return type(key == ui::Key::Enter ? "<enter>" : "<backspace>");
  }
  std::optional<std::string> textAfter(const std::string& /*typed*/) override { return text; }
  bool erase(const std::string& last) override {
    text.resize(text.size() - last.size());
    return true;
  }

  bool running = true;
  ui::Field field{"one", ui::Field::Kind::Text, {}, true};
  std::string text;
};

class Delivering : public testing::Test {
 protected:
  Delivering() {
    std::vector<std::unique_ptr<ui::Route>> routes;
    route = static_cast<NotedRoute*>(routes.emplace_back(std::make_unique<NotedRoute>()).get());
    courier = ui::Courier(std::move(routes));
    courier.setInputIsWatched(true);
  }

  NotedRoute* route;
  ui::Courier courier{{}};
};

TEST_F(Delivering, PutsSpacesBetweenWordsAndNoControlCharacters) {
  for (const ui::Courier::Parcel& parcel : {ui::Courier::Parcel{"அ"},
                                            {"("},
                                            {"ஆ\n\x1b\tஇ"},
                                            {")", "."},
                                            {{}, {}, ui::Key::Enter},
                                            {"ஈ"}})
    courier.send(parcel);
  EXPECT_EQ(route->text, "அ (ஆ  இ).<enter>ஈ");
  route->field = {"two", ui::Field::Kind::Text, "நல்ல அந்தக்"};
  EXPECT_EQ(courier.look().previousWord, "அந்தக்");
}

TEST_F(Delivering, ReplacesOnlyWhileNothingHasMoved) {
  courier.send({"கடல்"});
  EXPECT_EQ(courier.replace("கடல்", "கடன்").status, ui::Courier::Status::Done);
  courier.cursorMayHaveMoved();
  EXPECT_EQ(courier.replace("கடன்", "உடல்").status, ui::Courier::Status::Moved);
  EXPECT_EQ(route->text, "கடன்");
}

TEST_F(Delivering, WhereKeysAreNotHeardTheProgramsTextDecides) {
  courier.setInputIsWatched(false);
  route->field.reportsChanges = true;
  for (const auto& [typed, space, word] :
       {std::tuple("அ ok", " ", "ok"), {"அ ok ", "", "ok"}, {"அ\n", "", ""}, {"", "", ""}}) {
    courier.send({"அ"});
    route->text = typed;
    EXPECT_EQ(courier.send({"கடல்"}).wordBefore, word);
    EXPECT_EQ(route->text, std::string(typed) + space + "கடல்");
  }
  EXPECT_EQ(courier.replace("கடல்", "கடன்").status, ui::Courier::Status::Done);
  route->text += "x";
  EXPECT_EQ(courier.replace("கடன்", "உடல்").status, ui::Courier::Status::Moved);
  EXPECT_EQ(route->text, "கடன்x");
}

TEST_F(Delivering, APasswordGoesOnlyToItsOwnField) {
  route->field.kind = ui::Field::Kind::Password;
  const ui::Courier::Parcel parcel{
      .text = "அ", .writtenFor = courier.look().place, .goesAnywhere = true};
  route->field.kind = ui::Field::Kind::Text;
  EXPECT_EQ(courier.send(parcel).status, ui::Courier::Status::Secret);
  EXPECT_EQ(route->text, "");
  route->field.kind = ui::Field::Kind::Password;
  courier.cursorMayHaveMoved();
  EXPECT_EQ(courier.send(parcel).status, ui::Courier::Status::Done);
}

TEST_F(Delivering, RefusesLettersForADigitFieldAndNoticesADeadDaemon) {
  route->field.kind = ui::Field::Kind::Digits;
  EXPECT_EQ(courier.send({"அ"}).status, ui::Courier::Status::NeedsDigits);
  route->running = false;
  EXPECT_EQ(courier.send({"1"}).status, ui::Courier::Status::Failed);
  EXPECT_EQ(route->text, "");
}

class OnThePad : public Window {
 protected:
  OnThePad() {
    settings.padPause = 0;
    pad =
        std::make_unique<ui::Pad>(settings, *learner, ui::Presence::claim(ui::Pad::presenceName()));
    pad->show();
  }
  void write(const char* text) const {
    Stylus(pad->findChild<ui::Canvas*>()->viewport()).draw(shifted(written(text), 40, 90));
    ASSERT_TRUE(QTest::qWaitFor([&] { return pad->session().isSettled(); }, 60'000));
  }

  std::unique_ptr<ui::Pad> pad;
};

TEST_F(OnThePad, WithNoRouteTheTextGoesToTheClipboardAndItSaysSo) {
  EXPECT_TRUE(
      pad->windowFlags().testFlags(Qt::WindowStaysOnTopHint | Qt::WindowDoesNotAcceptFocus));
  write("நன்றி");
  click(*pad, "candidate1");
  EXPECT_TRUE(QTest::qWaitFor([] { return QApplication::clipboard()->text() == "நன்றி"; }, 20'000));
  EXPECT_THAT(pad->findChild<QLabel*>("status")->text().toStdString(), HasSubstr("clipboard"));
  EXPECT_THAT(pad->session().page().words(), IsEmpty());
}

TEST_F(OnThePad, TheCorrectingPanelFitsAndSendsWhatIsChosen) {
  write("பழம்");
  const QRect usual = pad->geometry();
  pad->findChild<QAction*>("correct")->trigger();
  for (const char* key : {"palette", "keyப", "keyட"}) click(*pad, key);
  auto* panel = pad->findChild<ui::CorrectingPanel*>();
  ASSERT_TRUE(
      soon([&] { return !panel->inquiry().isWaiting() && pad->height() > usual.height(); }));
  EXPECT_TRUE(soon([&] {
    return panel->visibleRegion().boundingRect().height() >= panel->sizeHint().height();
  }));
  click(*pad, "proposal1");
  EXPECT_TRUE(soon([] { return QApplication::clipboard()->text() == "படம்"; }));
  EXPECT_EQ(pad->geometry(), usual);
}

TEST_F(OnThePad, AStrokeThatIsInHandWhenTheTextArrivesIsKept) {
  write("அம்மா");
  const Stylus pen(pad->findChild<ui::Canvas*>()->viewport());
  pen.down({400, 40});
  pad->findChild<QAction*>("send")->trigger();
  ASSERT_TRUE(QTest::qWaitFor([] { return QApplication::clipboard()->text() == "அம்மா"; }, 20'000));
  pen.move({400, 90});
  pen.up({400, 90});
  EXPECT_TRUE(QTest::qWaitFor([&] { return !pad->session().notebook().canUndo(); }));
  EXPECT_THAT(pad->session().page().ink(), SizeIs(1));
}

TEST_F(OnThePad, ClosingWithInkLeftBringsNoRecovery) {
  write("நன்றி");
  pad.reset();
  restart();
  std::vector<std::string> problems;
  EXPECT_THAT(Recovery::findAll(ui::recoveryFolder(), problems), IsEmpty());
}

TEST_F(OnThePad, DocksAndFolds) {
  settings.padDock = "bottom";
  pad->applySettings();
  EXPECT_EQ(pad->geometry().bottom(), pad->screen()->availableGeometry().bottom());
  const QSize open = pad->size();
  pad->findChild<QToolButton*>("fold")->click();
  EXPECT_LT(pad->width(), 80);
  QTest::mouseClick(pad->findChild<QLabel*>("unfold"), Qt::LeftButton);
  EXPECT_EQ(pad->size(), open);
}

TEST_F(OnThePad, AStartUpEntryThatTheDesktopHidesIsOff) {
  auto* menu = pad->findChild<ui::PadMenu*>();
  auto* autostart = menu->findChild<QAction*>("autostart");
  const auto isTicked = [&] {
    emit menu->aboutToShow();
    return autostart->isChecked();
  };
  autostart->trigger();
  ASSERT_TRUE(isTicked());
  const Path entry = home / "XDG_CONFIG_HOME/autostart/org.olai.Olai.Pad.desktop";
  writeFileAtomically(entry, readFile(entry) + "Hidden=true\n");
  EXPECT_FALSE(isTicked());
}

TEST(Phrases, OfferTheCommonestNextWordAndOpenFromVersion1) {
  Phrases phrases = loadPhrases(sampleFile("phrases-v1.json"));
  phrases.learn("காலை", "உணவு. நன்றி 12345 அம்மா");
  EXPECT_THAT(phrases.after("காலை", 3), ElementsAre("வணக்கம்", "உணவு"));
  EXPECT_THAT(phrases.pairs, SizeIs(2));
}

}  // namespace
}  // namespace olai::test
