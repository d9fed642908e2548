#include "ui/delivery/fcitx_pause.h"
#include "ui/delivery/program.h"
#include "ui/delivery/route.h"
#include "ui/delivery/wayland.h"

namespace olai::ui {
namespace {

/// A keyboard of its own, which compositors such as sway allow, and GNOME's and KDE's do not.
class WtypeRoute final : public Route {
 public:
  explicit WtypeRoute(const Path& stateFolder) : fcitx_(stateFolder) {}

  std::string name() const override { return "wtype"; }
  bool pressesKeys() const override { return true; }

  bool isRunning() override {
    works_ = works_ || (isUnderWayland() && runProgram({"wtype", "-s", "1"}));
    return works_;
  }

  std::optional<Field> open() override {
    const std::optional<SwayFocus> focus = focusInSway();
    if (focus && focus->window.empty()) return std::nullopt;
    return Field{focus ? focus->window : ""};
  }

  bool type(const std::string& text) override {
    return fcitx_.begin() && runProgram({"wtype", "-"}, text);
  }

  bool press(Key key) override {
    const KeyStroke stroke = strokeOf(key);
    std::vector<std::string> command{"wtype", "-k", stroke.name};
    if (stroke.control) command = {"wtype", "-M", "ctrl", "-k", stroke.name, "-m", "ctrl"};
    // GTK 3 finds no command for the last key of a keymap, so another comes after it.
    command.insert(command.end(), {"-p", "VoidSymbol"});
    return fcitx_.begin() && runProgram(command);
  }

  /// Nothing tells whether the cursor has moved since.
  bool erase(const std::string& /*text*/) override { return false; }

  void close() override { fcitx_.end(); }

 private:
  FcitxPause fcitx_;
  bool works_ = false;
};

}  // namespace

std::unique_ptr<Route> wtypeRoute(const Path& stateFolder) {
  return std::make_unique<WtypeRoute>(stateFolder);
}

}  // namespace olai::ui
