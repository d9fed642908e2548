#pragma once

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QTest>
#include <csignal>

#include "core/formats/profile_file.h"
#include "tests/typing/desktop.h"
#include "ui/common/appearance.h"
#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"

namespace olai::test {

inline bool hasInputMethod() { return routeOfDesktop() == "IBus" || routeOfDesktop() == "Fcitx"; }

#define SKIP_WITHOUT_INPUT_METHOD() \
  if (!hasInputMethod()) GTEST_SKIP() << "needs an input method"

inline std::string inputMethodInUse() {
  return runCommand(routeOfDesktop() == "IBus"    ? "ibus engine"
                    : routeOfDesktop() == "Fcitx" ? "fcitx5-remote -n"
                                                  : "true")
      .out;
}

class Typing : public testing::TestWithParam<const char*> {
 protected:
  Typing() {
    for (const char* folder : {"XDG_DATA_HOME", "XDG_STATE_HOME"})
      qputenv(folder, (home / folder).c_str());
    settings.padPause = 0;
    learner.emplace();
    pad.emplace(settings, *learner, ui::Presence::claim(ui::Pad::presenceName()));
    pad->show();
    EXPECT_TRUE(QTest::qWaitForWindowExposed(&*pad));
  }

  void write(const std::string& text, double left = 30) {
    drawWithPointer(*pad->findChild<ui::Canvas*>()->viewport(),
                    shifted(handFor(pad->session().script()).page({text}), left, 90));
    QTest::qWait(50);
    EXPECT_TRUE(QTest::qWaitFor([&] { return pad->session().isSettled(); }, 60'000));
  }

  void tap(const char* name) {
    const QAbstractButton* button = nullptr;
    const auto isShown = [&] {
      button = pad->findChild<QAbstractButton*>(name);
      return button != nullptr && button->isVisible();
    };
    ASSERT_TRUE(QTest::qWaitFor(isShown, 10'000)) << name;
    clickWithPointer(button->mapToGlobal(button->rect().center()));
  }

  std::string label(const char* name) const {
    return pad->findChild<QLabel*>(name)->text().toStdString();
  }
  bool says(const char* words) const {
    return QTest::qWaitFor([&] { return label("status").find(words) != std::string::npos; },
                           10'000);
  }

  void send(const std::string& text) {
    write(text);
    tap("send");
  }

  bool isEmpty() {
    return QTest::qWaitFor([&] { return pad->session().page().words().empty(); }, 10'000);
  }

  TempFolder home;
  ui::Settings settings;
  std::optional<ui::Learner> learner;
  std::optional<ui::Pad> pad;
};

}  // namespace olai::test
