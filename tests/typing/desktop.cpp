#include "tests/typing/desktop.h"

#include <QTest>

#include "ui/common/qt_text.h"
#include "ui/delivery/wayland.h"

// Xlib's macros take names that Qt and GoogleTest use, so it comes last.
#include <X11/extensions/XTest.h>

namespace olai::test {
namespace {

constexpr int kPatienceMs = 10'000;

/// Under sway, that is the one which shows sway.
Display* server() {
  static Display* const display = XOpenDisplay(std::getenv("OLAI_TEST_SCREEN"));
  return display;
}

void movePointer(QPoint to) { XTestFakeMotionEvent(server(), -1, to.x(), to.y(), 0); }

/// Xwayland learns where a pointer that has entered is only when it moves again.
void bringPointer(QPoint to) {
  movePointer(to - QPoint(1, 0));
  XSync(server(), False);
  if (ui::isUnderWayland()) QTest::qWait(20);
  movePointer(to);
}

void holdButton(bool held) {
  XTestFakeButtonEvent(server(), Button1, held ? True : False, 0);
  XSync(server(), False);
  QTest::qWait(5);
}

/// A new Qt program tells Fcitx its display over X and its focus over D-Bus. If the former arrives
/// last, Fcitx forgets the focus until a key is pressed.
void awaitFocusInFcitx() {
  for (const QDeadlineTimer limit(kPatienceMs); !limit.hasExpired(); QTest::qWait(50)) {
    const CommandResult field = runCommand(
        "dbus-send --print-reply --dest=org.olai.Fcitx /org/olai/Fcitx org.olai.Fcitx1.Field");
    if (field.status != 0 || field.out.find(".\"") != std::string::npos) return;
    tapKey("Control_L");
  }
  throw Error("Fcitx never saw the focus");
}

}  // namespace

std::string routeOfDesktop() {
  std::string route = qgetenv("OLAI_TEST_ROUTE").toStdString();
  if (route.empty()) throw Error("start this with tests/typing/on-private-desktop");
  return route;
}

Target::Target(const std::string& toolkit, const std::string& kind) {
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  if (ui::isUnderWayland()) environment.insert("QT_QPA_PLATFORM", "wayland");
  process_.setProcessEnvironment(environment);
  process_.start(ui::toQt(Path(OLAI_BINARY_DIR) / (toolkit + "-target")), {ui::toQt(kind)});
  awaitText("");
  if (!text_) throw Error(toolkit + "-target never got the focus");
  // As a user would. X gives the next program the same window id, so nothing else tells them apart.
  clickWithPointer({400, 180});
  // The input method hears of the focus a moment after the program.
  QTest::qWait(500);
  if (routeOfDesktop() == "Fcitx") awaitFocusInFcitx();
}

Target::~Target() {
  process_.kill();
  process_.waitForFinished();
}

void Target::moveFocus() {
  process_.write("\n");
  process_.waitForBytesWritten();
  QTest::qWait(500);
}

std::string Target::text() {
  process_.waitForReadyRead(0);
  unread_ += process_.readAllStandardOutput().toStdString();
  for (std::size_t end = 0; (end = unread_.find('\0')) != unread_.npos; unread_.erase(0, end + 1))
    text_ = unread_.substr(0, end);
  return text_.value_or("");
}

std::string Target::awaitText(const std::string& expected) {
  for (const QDeadlineTimer limit(kPatienceMs);
       (text() != expected || !text_) && !limit.hasExpired();) {
    QCoreApplication::processEvents();
    QThread::usleep(500);
  }
  return text();
}

void drawWithPointer(const QWidget& surface, const Ink& ink) {
  for (const Stroke& stroke : ink) {
    bringPointer(surface.mapToGlobal(ui::toQt(stroke.front()).toPoint()));
    holdButton(true);
    for (const Point& point : stroke) movePointer(surface.mapToGlobal(ui::toQt(point).toPoint()));
    holdButton(false);
  }
}

void clickWithPointer(QPoint onScreen) {
  bringPointer(onScreen);
  holdButton(true);
  holdButton(false);
}

void holdKey(const char* key, bool held) {
  XTestFakeKeyEvent(server(), XKeysymToKeycode(server(), XStringToKeysym(key)), held ? True : False,
                    CurrentTime);
  XSync(server(), False);
  QTest::qWait(20);
}

void tapKey(const char* key) {
  for (const bool held : {true, false}) holdKey(key, held);
}

void grabKeyboard(bool grabbed) {
  if (grabbed) {
    XGrabKeyboard(server(), DefaultRootWindow(server()), False, GrabModeAsync, GrabModeAsync,
                  CurrentTime);
  } else {
    XUngrabKeyboard(server(), CurrentTime);
  }
  XSync(server(), False);
  QTest::qWait(300);
}

unsigned long focusedWindow() {
  ::Window window = 0;
  int revert = 0;
  XGetInputFocus(server(), &window, &revert);
  return window;
}

std::vector<unsigned long> keyboardMap() {
  int first = 0;
  int last = 0;
  int each = 0;
  XDisplayKeycodes(server(), &first, &last);
  const int keys = last - first + 1;
  const std::unique_ptr<KeySym, int (*)(void*)> map(
      XGetKeyboardMapping(server(), static_cast<KeyCode>(first), keys, &each), XFree);
  std::vector<unsigned long> symbols;
  for (int key = 0; key < keys; ++key)
    symbols.push_back(map.get()[static_cast<std::ptrdiff_t>(key) * each]);
  return symbols;
}

}  // namespace olai::test
