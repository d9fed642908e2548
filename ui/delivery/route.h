#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/base/files.h"

namespace olai::ui {

enum class Key { Enter, Backspace };

/// The place in another program that has the keyboard focus.
struct Field {
  /// Unknown may be a password field too.
  enum class Kind { Unknown, Text, Digits, Password };

  /// The same for as long as the focus stays.
  std::string id;
  Kind kind = Kind::Unknown;
  /// The text before the cursor, where the program gives it.
  std::optional<std::string> before{};
  /// Whether Route::erase() can count on it.
  bool erasesExactly = false;
};

/// One way to put text into other programs. Every call may block briefly, and all come from one
/// thread. Between open() and close(), each returns false if it could not be done.
class Route {
 public:
  virtual ~Route() = default;

  virtual std::string name() const = 0;
  /// Whether this desktop has it just now.
  virtual bool isRunning() = 0;
  /// Empty if no field that it can reach has the focus.
  virtual std::optional<Field> open() = 0;
  virtual bool type(const std::string& text) = 0;
  virtual bool press(Key key) = 0;
  /// Takes away this text, which stands just before the cursor.
  virtual bool erase(const std::string& text) = 0;
  /// Leaves the user's input method as it was.
  virtual void close() {}
};

/// What a route has changed on the desktop is noted in `stateFolder` until it has been put back.
/// Making one first puts back what a crash left.
std::unique_ptr<Route> ibusRoute(const Path& stateFolder);
std::unique_ptr<Route> fcitxRoute();
std::unique_ptr<Route> xtestRoute(const Path& stateFolder);

/// Keys and text reach a program by different ways, and text is the faster. So text waits this long
/// after a key, in milliseconds.
constexpr int kKeyHeadStartMs = 35;
constexpr unsigned kEnterKeysym = 0xff0d;
constexpr unsigned kBackspaceKeysym = 0xff08;

}  // namespace olai::ui
