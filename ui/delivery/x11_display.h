#pragma once

#include <X11/Xlib.h>

#include <memory>

namespace olai::ui {

struct DisplayRelease {
  void operator()(Display* display) const { XCloseDisplay(display); }
};
using X11Display = std::unique_ptr<Display, DisplayRelease>;

/// Null if there is none.
inline X11Display openDisplay() {
  // A window may be gone by the time it is asked about, and by default that is fatal.
  XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });
  return X11Display(XOpenDisplay(nullptr));
}

inline Window focusedWindowOn(Display* display) {
  Window focus = None;
  int revert = 0;
  XGetInputFocus(display, &focus, &revert);
  return focus;
}

}  // namespace olai::ui
