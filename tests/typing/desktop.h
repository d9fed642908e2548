#pragma once

#include <QProcess>

#include "tests/support.h"
#include "ui/pad/pad.h"

namespace olai::test {

/// What on-private-desktop has started: IBus, Fcitx, XTEST, wtype or none. Throws Error anywhere
/// else, so that nothing is ever typed into a user's own programs.
std::string routeOfDesktop();

/// Another program, which has the focus once this is made.
class Target {
 public:
  /// `toolkit` is gtk or qt; `kind` is text, password, digits, email or login. A login has a name
  /// and a password, which has the focus.
  explicit Target(const std::string& toolkit, const std::string& kind = "text");
  ~Target();

  /// Its text, as soon as that is the one expected, or after a long wait.
  std::string awaitText(const std::string& expected);
  std::string text();
  /// A login goes to its other field by itself, with no key or click.
  void moveFocus();

 private:
  QProcess process_;
  std::optional<std::string> text_;
  std::string unread_;
};

/// The X server's own pointer, so that the window manager sees every press.
void drawWithPointer(const QWidget& surface, const Ink& ink);
void clickWithPointer(QPoint onScreen);
/// By the name of its keysym.
void holdKey(const char* key, bool held);
void tapKey(const char* key);
/// As an open menu or a screen locker does.
void grabKeyboard(bool grabbed);
unsigned long focusedWindow();
/// Every key's symbols.
std::vector<unsigned long> keyboardMap();

}  // namespace olai::test
