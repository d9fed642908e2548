#pragma once

#include <vector>

#include "ui/delivery/desktop_state.h"
#include "ui/delivery/route.h"

namespace olai::ui {

/// Sends words and keys to the focused program by the first route that reaches it, with the right
/// spaces, and remembers the last word so that it can be replaced. It serves one thread.
class Courier {
 public:
  struct Parcel {
    /// Words; control characters are left out.
    std::string text{};
    /// What follows them with no space, such as a full stop or a space itself.
    std::string mark{};
    std::optional<Key> key{};
    /// Whether a space goes before the text; unset, that follows from what stands before the
    /// cursor.
    std::optional<bool> space{};
    /// The Receipt::place that it was written for; unset, any will do.
    std::optional<std::string> place{};
  };

  enum class Status {
    Done,
    /// This desktop has no route at all.
    NoRoute,
    NoTarget,
    /// The field takes only digits, and the text has other things.
    NeedsDigits,
    /// The focus or the cursor is, or may be, no longer after the last word.
    Moved,
    /// The focus is not, or may not be, where the text was written for.
    Elsewhere,
    /// A menu is open or the screen is locked.
    Grabbed,
    /// The user is holding a key such as Shift or Ctrl.
    KeyHeld,
    /// The focus is on Olai's own page.
    OwnPage,
    Failed,
  };

  struct Receipt {
    Status status = Status::NoRoute;
    /// The one that was used, or else the first that is running.
    std::string route{};
    Field field{};
    /// Whether the parcel's text arrived, even if its key then did not.
    bool textArrived = false;
    /// The last word before the cursor, as far as is known.
    std::string previousWord{};
    /// The same for as long as the focus stays and the user neither types nor clicks; empty where
    /// nothing takes text.
    std::string place{};
    /// Whether the next word would get a space; empty if the text before the cursor is unknown.
    std::optional<bool> spaceFollows{};
  };

  explicit Courier(
      std::vector<std::unique_ptr<Route>> routes,
      std::function<DesktopState()> desktop = [] { return DesktopState(); })
      : routes_(std::move(routes)), desktop_(std::move(desktop)) {}
  /// IBus, Fcitx 5 and XTEST.
  static Courier forThisDesktop();

  /// Sends nothing.
  Receipt look();
  Receipt send(const Parcel& parcel);
  /// Puts `word` in the place of `old`, with which the last parcel ended.
  Receipt replace(const std::string& old, const std::string& word);
  /// The user has typed or clicked.
  void cursorMayHaveMoved() {
    sent_.reset();
    ++moves_;
  }
  /// Whether the last word may be remembered where a field does not say that it is no password.
  void setTrustsAnyField(bool trusts) { trustsAnyField_ = trusts; }
  /// Whether that would be called, so that its silence means something.
  void setInputIsWatched(bool watched) { inputIsWatched_ = watched; }

 private:
  template <typename Act>
  Receipt atTheFocus(const Act& act);
  /// By the program's word, or else by what was last sent there.
  std::optional<std::string> textBefore(const Receipt& receipt) const;
  bool typeWithSpace(Route& route, const Receipt& receipt, const Parcel& parcel,
                     std::string& text) const;
  bool mayRemember(const Field& field) const;
  void remember(const Receipt& receipt, const std::string& before, std::optional<Key> key);

  struct Sent {
    std::string place;
    std::string tail;
  };

  std::vector<std::unique_ptr<Route>> routes_;
  std::function<DesktopState()> desktop_;
  std::optional<Sent> sent_;
  std::uint64_t moves_ = 0;
  bool trustsAnyField_ = false;
  bool inputIsWatched_ = false;
  /// An input method that vanishes is a failure, and no reason to fall back on the clipboard.
  bool hadRoute_ = false;
};

/// The text on one line, without control characters.
std::string asPlainText(std::string_view text);

}  // namespace olai::ui
