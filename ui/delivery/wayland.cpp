#include "ui/delivery/wayland.h"

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "core/base/text.h"
#include "ui/delivery/program.h"

namespace olai::ui {

bool isUnderWayland() { return std::getenv("WAYLAND_DISPLAY") != nullptr; }

bool copyUnderWayland(const std::string& text) {
  return runProgram({"wl-copy", "--type", "text/plain;charset=utf-8"}, text, Output::Ignored) &&
         runProgram({"wl-paste", "--no-newline"}) == text;
}

std::optional<SwayFocus> focusInSway() {
  if (std::getenv("SWAYSOCK") == nullptr) return std::nullopt;
  const nlohmann::json tree = nlohmann::json::parse(
      runProgram({"swaymsg", "--raw", "--type", "get_tree"}).value_or(""), nullptr, false);
  for (std::vector<const nlohmann::json*> nodes{&tree}; !nodes.empty();) {
    const nlohmann::json& node = *nodes.back();
    nodes.pop_back();
    if (node.contains("focused") && node["focused"] == true) {
      // Only a window has a program; it has no name if it is one of X11's.
      if (!node.contains("app_id") || !node.contains("id")) return SwayFocus();
      return SwayFocus{
          "sway " + node["id"].dump(),
          node["app_id"].is_string() ? asciiLower(node["app_id"].get<std::string>()) : ""};
    }
    for (const char* children : {"nodes", "floating_nodes"}) {
      if (!node.contains(children)) continue;
      for (const nlohmann::json& child : node[children]) nodes.push_back(&child);
    }
  }
  return std::nullopt;
}

}  // namespace olai::ui
