#include "ui/delivery/fcitx_pause.h"

#include <thread>
#include <utility>

namespace olai::ui {
namespace {

/// A program hands each key to Fcitx only when it gets round to it.
constexpr std::chrono::milliseconds kKeysGetThrough(300);

}  // namespace

FcitxPause::FcitxPause(const Path& stateFolder) : note_(stateFolder, "fcitx-paused") {
  paused_ = !note_.read().empty();
  end();
}

bool FcitxPause::isComposing() {
  const char* name = "";
  const GlibVariant answer = fcitx_.call("CurrentInputMethod", nullptr, "(s)");
  if (answer) g_variant_get(answer.get(), "(&s)", &name);
  return *name != '\0' && !std::string_view(name).starts_with("keyboard-");
}

bool FcitxPause::begin() {
  if (!isComposing()) return true;
  note_.write("paused");
  paused_ = true;
  fcitx_.call("Deactivate", nullptr, "()");
  return !isComposing();
}

void FcitxPause::end() {
  if (!std::exchange(paused_, false)) return;
  std::this_thread::sleep_for(kKeysGetThrough);
  fcitx_.call("Activate", nullptr, "()");
  note_.clear();
}

}  // namespace olai::ui
