#pragma once

#include <vector>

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
  };

  explicit Courier(std::vector<std::unique_ptr<Route>> routes) : routes_(std::move(routes)) {}
  /// IBus, Fcitx 5 and XTEST.
  static Courier forThisDesktop();

  /// Sends nothing.
  Receipt look();
  Receipt send(const Parcel& parcel);
  /// Puts `word` in the place of `old`, with which the last parcel ended.
  Receipt replace(const std::string& old, const std::string& word);
  /// The user has typed or clicked.
  void cursorMayHaveMoved() { sent_.reset(); }
  /// Whether that would be called, so that its silence means something.
  void setInputIsWatched(bool watched) { inputIsWatched_ = watched; }

 private:
  template <typename Act>
  Receipt atTheFocus(const Act& act);
  /// By the program's word, or else by what was last sent there.
  std::optional<std::string> textBefore(const Field& field) const;

  struct Sent {
    std::string field;
    std::string tail;
  };

  std::vector<std::unique_ptr<Route>> routes_;
  std::optional<Sent> sent_;
  bool inputIsWatched_ = false;
  /// An input method that vanishes is a failure, and no reason to fall back on the clipboard.
  bool hadRoute_ = false;
};

/// The text on one line, without control characters.
std::string asPlainText(std::string_view text);

}  // namespace olai::ui
