#pragma once

#include <optional>
#include <string>

namespace olai::ui {

bool isUnderWayland();

/// A compositor takes no text for the clipboard from a window that lacks the focus, as the pad
/// does. This goes by wl-clipboard, and is true once the text has been read back.
bool copyUnderWayland(const std::string& text);

struct SwayFocus {
  /// Empty if no window has the focus.
  std::string window{};
  /// The program's name for itself, in small letters.
  std::string program{};
};

/// Empty under any other compositor, since Wayland itself does not tell.
std::optional<SwayFocus> focusInSway();

}  // namespace olai::ui
