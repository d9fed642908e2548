#pragma once

#include "ui/delivery/crash_note.h"
#include "ui/delivery/session_bus.h"

namespace olai::ui {

/// Without Olai's addon, keys reach a program through Fcitx, whose input method would turn them
/// into other letters. This switches it off meanwhile.
class FcitxPause {
 public:
  /// First puts back what a crash left.
  explicit FcitxPause(const Path& stateFolder);

  /// False if an input method is still on.
  bool begin();
  /// Waits for the keys to get through.
  void end();

 private:
  bool isComposing();

  CrashNote note_;
  SessionObject fcitx_{"org.fcitx.Fcitx5", "/controller", "org.fcitx.Fcitx.Controller1"};
  bool paused_ = false;
};

}  // namespace olai::ui
