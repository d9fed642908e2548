#include "ui/delivery/input_watch.h"

#include <X11/extensions/XInput2.h>

#include "ui/delivery/wayland.h"

namespace olai::ui {

struct InputWatch::Connection {
  Display* display = XOpenDisplay(nullptr);

  ~Connection() {
    if (display != nullptr) XCloseDisplay(display);
  }
};

InputWatch::InputWatch() {
  if (isUnderWayland()) return;
  connection_ = std::make_unique<Connection>();
  int major = 2;
  int minor = 2;
  if (connection_->display == nullptr ||
      XIQueryVersion(connection_->display, &major, &minor) != Success)
    connection_.reset();
}

InputWatch::~InputWatch() = default;

bool InputWatch::works() const { return connection_ != nullptr; }
int InputWatch::descriptor() const { return ConnectionNumber(connection_->display); }

void InputWatch::select(bool on) {
  unsigned char bits[XIMaskLen(XI_LASTEVENT)] = {};
  for (const int type : {XI_RawKeyPress, XI_RawButtonPress, XI_RawTouchBegin}) {
    if (on) XISetMask(bits, type);
  }
  XIEventMask mask{XIAllMasterDevices, sizeof bits, bits};
  XISelectEvents(connection_->display, DefaultRootWindow(connection_->display), &mask, 1);
  XSync(connection_->display, True);
}

void InputWatch::listen() {
  if (works()) select(true);
}

bool InputWatch::heard(const std::function<bool(int, int)>& isOurs) {
  bool moved = false;
  while (works() && !moved && XPending(connection_->display) > 0) {
    XEvent event;
    XNextEvent(connection_->display, &event);
    if (event.type != GenericEvent) continue;
    Window window = None;
    int x = 0;
    int y = 0;
    int unused = 0;
    unsigned buttons = 0;
    XQueryPointer(connection_->display, DefaultRootWindow(connection_->display), &window, &window,
                  &x, &y, &unused, &unused, &buttons);
    moved = event.xcookie.evtype == XI_RawKeyPress || !isOurs(x, y);
  }
  if (moved) select(false);
  return moved;
}

}  // namespace olai::ui
