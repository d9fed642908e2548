#pragma once

#include <functional>
#include <memory>

namespace olai::ui {

/// Hears of keys and clicks anywhere on an X11 display, any of which may have moved the cursor. It
/// learns that there was one, and not which.
class InputWatch {
 public:
  InputWatch();
  ~InputWatch();

  /// False where input cannot be watched, as under Wayland.
  bool works() const;
  /// Readable when there is something for heard().
  int descriptor() const;
  /// Forgets what has come so far, such as our own keys.
  void listen();
  /// Whether a key, or a click where `isOurs` (x, y) says no, has come since. It then stops
  /// listening.
  bool heard(const std::function<bool(int, int)>& isOurs);

 private:
  struct Connection;
  void select(bool on);

  std::unique_ptr<Connection> connection_;
};

}  // namespace olai::ui
