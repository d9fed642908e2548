#pragma once

#include <chrono>
#include <vector>

#include "ui/delivery/desktop_state.h"
#include "ui/delivery/route.h"

namespace olai::ui {

/// Sends words and keys to the focused program by the first route that reaches it, with the right
/// spaces, and remembers the last word so that it can be replaced. It serves one thread.
class Courier {
 public:
  /// Where the focus is.
  struct Place {
    /// Empty where nothing takes text.
    std::string field{};
    Field::Kind kind = Field::Kind::Unknown;
    /// Empty unless it tells more than `field` does.
    std::string caret{};
    /// How often the user has been heard to type or click.
    std::uint64_t moves = 0;
    /// It is for a password, or keeps a running input method out as such fields do.
    bool isSecret = false;
    /// Whether what is written for it may be remembered and learnt from.
    bool mayBeKept = false;

    bool isInFieldOf(const Place& other) const {
      return field == other.field && kind == other.kind;
    }
    bool isSameAs(const Place& other) const {
      return isInFieldOf(other) && moves == other.moves &&
             (caret.empty() || other.caret.empty() || caret == other.caret);
    }
  };

  struct Parcel {
    /// Words; control characters are left out.
    std::string text{};
    /// What follows them with no space, such as a full stop or a space itself.
    std::string mark{};
    std::optional<Key> key{};
    /// Whether a space goes before the text; unset, that follows from what stands before the
    /// cursor.
    std::optional<bool> space{};
    /// Unset, any place will do.
    std::optional<Place> writtenFor{};
    /// The user wants it where the cursor is now. A secret goes only to its own field even so.
    bool goesAnywhere = false;
  };

  enum class Status {
    Done,
    /// This desktop has no route at all.
    NoRoute,
    NoTarget,
    /// A program may be waiting for text, but no route reaches it.
    OutOfReach,
    /// The field takes only digits, and the text has other things.
    NeedsDigits,
    /// The focus or the cursor is, or may be, no longer after the last word.
    Moved,
    /// The focus is not, or may not be, where the text was written for.
    Elsewhere,
    /// The same, and it may be a password.
    Secret,
    /// A menu is open or the screen is locked.
    Grabbed,
    /// The user is holding a key such as Shift or Ctrl.
    KeyHeld,
    /// The focus is on Olai's own page.
    OwnPage,
    Failed,
    Copied,
    NotCopied,
  };

  struct Receipt {
    Status status = Status::NoRoute;
    /// The one that was used, or else the first that is running.
    std::string route{};
    bool byKeys = false;
    Field field{};
    Place place{};
    /// Whether the parcel's text arrived, even if its key then did not.
    bool textArrived = false;
    /// Whether replace() could change it.
    bool canBeReplaced = false;
    /// The word on the same line that the parcel's text is known to follow.
    std::string wordBefore{};
    /// The last word before the cursor on its line, as far as is known.
    std::string previousWord{};
    /// Whether the next word would get a space, and whether that may turn out wrong.
    bool spaceFollows = false;
    bool spaceIsGuess = false;
  };

  using Clipboard = std::function<bool(const std::string&)>;

  explicit Courier(
      std::vector<std::unique_ptr<Route>> routes,
      std::function<DesktopState()> desktop = [] { return DesktopState(); },
      Clipboard clipboard = {})
      : routes_(std::move(routes)),
        desktop_(std::move(desktop)),
        clipboard_(std::move(clipboard)) {}
  /// IBus, Fcitx 5, XTEST and wtype.
  static Courier forThisDesktop();

  /// Sends nothing.
  Receipt look();
  Receipt send(const Parcel& parcel);
  /// Puts `word` in the place of `old`, with which the last parcel ended.
  Receipt replace(const std::string& old, const std::string& word);
  /// NoRoute if the pad's own window can copy it.
  Receipt copy(const std::string& text) const;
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
  Place placeOf(const Route& route, const Field& field, bool shunsInputMethod) const;
  bool isWhereLastSent(const Receipt& receipt) const;
  /// By the program's word, or else by what was last sent there.
  std::optional<std::string> textBefore(const Receipt& receipt) const;
  /// Whether that is more than a guess.
  bool knowsTextBefore(const Receipt& receipt) const;
  /// Types the text with the space that it needs, and gives all that then stands before the cursor.
  std::optional<std::string> typeWithSpace(Route& route, Receipt& receipt, const Parcel& parcel,
                                           const std::string& words) const;
  bool standsBeforeCursor(Route& route, const Receipt& receipt, const std::string& text) const;
  void remember(const Receipt& receipt, const std::string& before, std::optional<Key> key);

  struct Sent {
    std::string window;
    std::string route;
    std::string field;
    std::string tail;
  };

  std::vector<std::unique_ptr<Route>> routes_;
  std::function<DesktopState()> desktop_;
  Clipboard clipboard_;
  /// The one that has the focus in the errand at hand.
  std::string window_;
  std::optional<Sent> sent_;
  std::chrono::steady_clock::time_point typedAt_;
  std::uint64_t moves_ = 0;
  bool trustsAnyField_ = false;
  bool inputIsWatched_ = false;
  /// An input method that vanishes is a failure, and no reason to fall back on the clipboard.
  bool hadRoute_ = false;
};

/// The text on one line, without control characters.
std::string asPlainText(std::string_view text);

}  // namespace olai::ui
