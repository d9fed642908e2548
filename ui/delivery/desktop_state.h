#pragma once

#include <functional>
#include <string>

namespace olai::ui {

/// Olai's main window has this role, so that the pad knows it.
constexpr const char* kPageWindowRole = "olai-page";

/// What the desktop says of the keyboard, whichever route would type.
struct DesktopState {
  /// The window that has the focus; empty where that cannot be known.
  std::string window{};
  /// A menu or a screen locker takes all keys.
  bool grabbed = false;
  /// The focus is on Olai's own page, where keys are commands.
  bool onOwnPage = false;
  /// A program that no route reaches may have the focus, as under Wayland.
  bool hidesPrograms = false;
};

/// Asks the display each time that it is called, from one thread at a time.
std::function<DesktopState()> desktopProbe();

}  // namespace olai::ui
