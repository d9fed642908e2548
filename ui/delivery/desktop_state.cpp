#include "ui/delivery/desktop_state.h"

#include <X11/Xatom.h>

#include "ui/delivery/wayland.h"
#include "ui/delivery/x11_display.h"

namespace olai::ui {
namespace {

class DesktopProbe {
 public:
  explicit DesktopProbe(X11Display display)
      : display_(std::move(display)),
        unseen_(XCreateSimpleWindow(display_.get(), DefaultRootWindow(display_.get()), 0, 0, 1, 1,
                                    0, 0, 0)) {}

  DesktopState state() const {
    const Window focus = focusedWindowOn(display_.get());
    const bool hasFocus = focus != None && focus != PointerRoot;
    DesktopState state{hasFocus ? std::to_string(focus) : "", isGrabbed(),
                       hasFocus && roleOf(focus) == kPageWindowRole};
    if (!isUnderWayland()) return state;
    // The focus may have left for a program that X11 does not see.
    const std::optional<SwayFocus> sway = focusInSway();
    state.window = sway ? sway->window : "";
    state.onOwnPage = state.onOwnPage || (sway && sway->program == "org.olai.olai");
    state.hidesPrograms = !sway || !sway->window.empty();
    return state;
  }

 private:
  /// The server refuses for another's grab before it refuses for a window that is not shown, so
  /// this never takes the keyboard from anyone.
  bool isGrabbed() const {
    return XGrabKeyboard(display_.get(), unseen_, False, GrabModeAsync, GrabModeAsync,
                         CurrentTime) == AlreadyGrabbed;
  }

  std::string roleOf(Window window) const {
    constexpr long kLongestRole = 16;
    Atom type = None;
    int bits = 0;
    unsigned long count = 0;
    unsigned long more = 0;
    unsigned char* bytes = nullptr;
    XGetWindowProperty(display_.get(), window, XInternAtom(display_.get(), "WM_WINDOW_ROLE", False),
                       0, kLongestRole, False, XA_STRING, &type, &bits, &count, &more, &bytes);
    const std::unique_ptr<unsigned char, int (*)(void*)> owned(bytes, XFree);
    return bytes != nullptr ? std::string(bytes, bytes + count) : "";
  }

  X11Display display_;
  Window unseen_;
};

}  // namespace

std::function<DesktopState()> desktopProbe() {
  X11Display display = openDisplay();
  if (!display) return [] { return DesktopState(); };
  return [probe = std::make_shared<DesktopProbe>(std::move(display))] { return probe->state(); };
}

}  // namespace olai::ui
