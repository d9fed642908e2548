#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/base/files.h"

namespace olai::ui {

enum class Key { Enter, Backspace, DeleteWord, Left, Right, Up, Down };

/// How a keyboard makes a key.
struct KeyStroke {
  const char* name;
  unsigned keysym;
  /// In the kernel's table; X11 counts from eight higher.
  unsigned keycode;
  bool control = false;
};

constexpr KeyStroke strokeOf(Key key) {
  constexpr KeyStroke kStrokes[] = {
      {"Return", 0xff0d, 28}, {"BackSpace", 0xff08, 14}, {"BackSpace", 0xff08, 14, true},
      {"Left", 0xff51, 105},  {"Right", 0xff53, 106},    {"Up", 0xff52, 103},
      {"Down", 0xff54, 108}};
  return kStrokes[static_cast<int>(key)];
}

/// The place in another program that has the keyboard focus.
struct Field {
  /// A field is Unknown unless its program says what it is, and may then be a password field. An
  /// Address is an e-mail address or a URL.
  enum class Kind { Unknown, Text, Digits, Password, Address };

  /// The same for as long as the focus stays.
  std::string id;
  Kind kind = Kind::Unknown;
  /// The text before the cursor, where the program gives it.
  std::optional<std::string> before{};
  /// Whether Route::erase() can count on it.
  bool erasesExactly = false;
  /// Keys that the user holds, or an input method, would change what is typed.
  bool garbles = false;
  /// Whether Route::textAfter() can be expected to answer.
  bool reportsChanges = false;
  /// Where its cursor is drawn, if that is known. Qt gives all of a window's fields one id.
  std::string caret{};

  /// Whether its program has said that it is no password field.
  bool isOpen() const { return kind != Kind::Unknown && kind != Kind::Password; }
};

/// One way to put text into other programs. Every call may block briefly, and all come from one
/// thread. Between open() and close(), each returns false if it could not be done.
class Route {
 public:
  virtual ~Route() = default;

  virtual std::string name() const = 0;
  /// An input method hands over text instead.
  virtual bool pressesKeys() const { return false; }
  /// Whether this desktop has it just now.
  virtual bool isRunning() = 0;
  /// Empty if no field that it can reach has the focus.
  virtual std::optional<Field> open() = 0;
  virtual bool type(const std::string& text) = 0;
  virtual bool press(Key key) = 0;
  /// Takes away this text, which stands just before the cursor.
  virtual bool erase(const std::string& text) = 0;
  /// The text before the cursor once `typed` has arrived, for programs that report it only when it
  /// changes.
  virtual std::optional<std::string> textAfter(const std::string& /*typed*/) {
    return std::nullopt;
  }
  /// Leaves the user's input method as it was.
  virtual void close() {}
};

/// What a route has changed on the desktop is noted in `stateFolder` until it has been put back.
/// Making one first puts back what a crash left.
std::unique_ptr<Route> ibusRoute(const Path& stateFolder);
std::unique_ptr<Route> fcitxRoute();
std::unique_ptr<Route> xtestRoute(const Path& stateFolder);
std::unique_ptr<Route> wtypeRoute(const Path& stateFolder);

/// Keys and text reach a program by different ways, and text is the faster. So text waits this long
/// after a key, in milliseconds.
constexpr int kKeyHeadStartMs = 35;

}  // namespace olai::ui
