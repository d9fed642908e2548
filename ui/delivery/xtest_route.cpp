#include <X11/XKBlib.h>
#include <X11/Xutil.h>
#include <X11/extensions/XTest.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <map>
#include <thread>

#include "core/base/text.h"
#include "ui/delivery/crash_note.h"
#include "ui/delivery/fcitx_pause.h"
#include "ui/delivery/route.h"
#include "ui/delivery/x11_display.h"

namespace olai::ui {
namespace {

using Clock = std::chrono::steady_clock;

/// A program looks a key up only when it gets round to it, so a key keeps its meaning this long.
constexpr std::chrono::milliseconds kMappingHold(300);
constexpr KeySym kUnicodeKeysyms = 0x1000000;
constexpr KeySym kShiftKeysym = 0xffe1;
constexpr KeySym kControlKeysym = 0xffe3;
/// A key that no program acts on. A dead key that is waiting for its letter gets this one.
constexpr char32_t kIdleKey = 0;
constexpr KeySym kVoidKeysym = 0xffffff;
/// Each spare key carries two characters, the second with Shift.
constexpr int kLevels = 2;

KeySym keysymOf(char32_t point) {
  if (point == kIdleKey) return kVoidKeysym;
  return point < 0x100 ? point : kUnicodeKeysyms + point;
}

/// Presses keys that the keyboard has no use for, after giving them the characters wanted.
class XtestRoute final : public Route {
 public:
  explicit XtestRoute(const Path& stateFolder)
      : note_(stateFolder, "x11-keys"), fcitx_(stateFolder), display_(openDisplay()) {
    if (int unused = 0;
        display_ && XTestQueryExtension(display_.get(), &unused, &unused, &unused, &unused) == 0)
      display_.reset();
    if (!display_) return;

    const std::string left = note_.read();
    for (std::string_view rest = left, code; !(code = takeToken(rest)).empty();) {
      const int keycode = static_cast<int>(parseIndex(code).value_or(0));
      for (int level = 0; level < kLevels; ++level)
        slots_[{keycode, level}].keysym = parseIndex(takeToken(rest)).value_or(0);
    }
    giveKeysBack();
  }

  ~XtestRoute() override {
    if (display_) giveKeysBack();
  }

  std::string name() const override { return "XTEST"; }
  bool pressesKeys() const override { return true; }
  bool isRunning() override { return display_ != nullptr; }

  std::optional<Field> open() override {
    const Window focus = display_ ? focusedWindow() : None;
    const std::optional<std::string> program = classOf(focus);
    if (!program) return std::nullopt;
    focus_ = focus;
    // A terminal's Backspace takes a letter with all its signs.
    const bool terminal = std::ranges::any_of(
        std::array{"term", "konsole", "rxvt", "alacritty", "kitty", "tilix"},
        [&](const char* part) { return program->find(part) != std::string::npos; });
    return Field{std::to_string(focus), Field::Kind::Unknown, std::nullopt, !terminal,
                 isAKeyHeld()};
  }

  bool type(const std::string& text) override {
    findSlots();
    return !slots_.empty() && withPlainKeyboard([&] {
      const std::u32string points = kIdleKey + toCodePoints(text);
      for (std::u32string_view rest = points; !rest.empty();) {
        const std::vector<Place> places = mapAsManyAsFit(rest);
        for (const Place& place : places)
          strike(place.first, place.second == 1 ? kShiftKeysym : NoSymbol);
        XSync(display_.get(), False);
        for (const Place& place : places) slots_[place].used = Clock::now();
        rest.remove_prefix(places.size());
      }
    });
  }

  bool press(Key key) override {
    const KeyStroke stroke = strokeOf(key);
    const KeyCode keycode = XKeysymToKeycode(display_.get(), stroke.keysym);
    return keycode != 0 &&
           withPlainKeyboard([&] { strike(keycode, stroke.control ? kControlKeysym : NoSymbol); });
  }

  void close() override { fcitx_.end(); }

  bool erase(const std::string& text) override {
    // Programs disagree on how many presses a two-part vowel or a joiner takes.
    if (nfd(text) != text || cleanWord("." + text + ".") != "." + text + ".") return false;
    return std::ranges::all_of(toCodePoints(text), [&](char32_t) { return press(Key::Backspace); });
  }

 private:
  /// A key and its level.
  using Place = std::pair<int, int>;
  struct Slot {
    KeySym keysym = NoSymbol;
    Clock::time_point used{};
  };

  Window focusedWindow() const { return focusedWindowOn(display_.get()); }

  XkbStateRec keyboardState() const {
    XkbStateRec state{};
    XkbGetState(display_.get(), XkbUseCoreKbd, &state);
    return state;
  }

  /// Such as Shift or Ctrl. Only the user's finger can let go of it.
  bool isAKeyHeld() const { return keyboardState().base_mods != 0; }

  /// Presses keys with no lock on, and no input method in their way. False if that cannot be had.
  template <typename Press>
  bool withPlainKeyboard(const Press& press) {
    if (focusedWindow() != focus_ || isAKeyHeld() || !fcitx_.begin()) return false;
    constexpr unsigned kEveryModifier = 0xff;
    const XkbStateRec state = keyboardState();
    XkbLatchModifiers(display_.get(), XkbUseCoreKbd, state.latched_mods, 0);
    XkbLockModifiers(display_.get(), XkbUseCoreKbd, kEveryModifier, 0);
    press();
    XkbLockModifiers(display_.get(), XkbUseCoreKbd, kEveryModifier, state.locked_mods);
    XSync(display_.get(), False);
    return true;
  }

  /// In small letters. Empty for the root, and for the window that a window manager parks the focus
  /// on.
  std::optional<std::string> classOf(Window window) const {
    while (window != None && window != PointerRoot && window != DefaultRootWindow(display_.get())) {
      XWindowAttributes attributes{};
      if (XGetWindowAttributes(display_.get(), window, &attributes) == 0 ||
          attributes.override_redirect != 0)
        break;
      if (XClassHint hint{}; XGetClassHint(display_.get(), window, &hint) != 0) {
        const std::string name = asciiLower(hint.res_class);
        XFree(hint.res_name);
        XFree(hint.res_class);
        return name;
      }
      Window root = None;
      Window* children = nullptr;
      unsigned count = 0;
      if (XQueryTree(display_.get(), Window(window), &root, &window, &children, &count) == 0) break;
      XFree(children);
    }
    return std::nullopt;
  }

  /// The map is read anew each time, since a change of layout or of keyboard wipes ours.
  void findSlots() {
    while (XPending(display_.get()) > 0) {
      XEvent event;
      XNextEvent(display_.get(), &event);
      if (event.type == MappingNotify) XRefreshKeyboardMapping(&event.xmapping);
    }
    int first = 0;
    int last = 0;
    int width = 0;
    XDisplayKeycodes(display_.get(), &first, &last);
    KeySym* map =
        XGetKeyboardMapping(display_.get(), static_cast<KeyCode>(first), last - first + 1, &width);
    std::map<Place, Slot> slots;
    // Toolkits ignore the very first keycode.
    for (int keycode = first + 1; map != nullptr && keycode <= last; ++keycode) {
      const KeySym* own = map + static_cast<std::ptrdiff_t>(keycode - first) * width;
      const bool spare =
          std::all_of(own, own + width, [](KeySym keysym) { return keysym == NoSymbol; });
      const bool ours = slots_.contains({keycode, 0}) && own[0] == columnsOf(keycode)[0];
      for (int level = 0; level < kLevels && (spare || ours); ++level)
        slots[{keycode, level}] = spare ? Slot() : slots_[{keycode, level}];
    }
    XFree(map);
    slots_ = std::move(slots);
  }

  /// A level without a character repeats the other, or X would make one up.
  std::array<KeySym, kLevels> columnsOf(int keycode) {
    const KeySym plain = slots_[{keycode, 0}].keysym;
    const KeySym shifted = slots_[{keycode, 1}].keysym;
    return {plain != NoSymbol ? plain : shifted, shifted != NoSymbol ? shifted : plain};
  }

  /// Keeps what is mapped already, since every change costs the window manager dearly.
  std::vector<Place> mapAsManyAsFit(std::u32string_view text) {
    std::vector<Place> places;
    std::vector<int> changed;
    const auto isWanted = [&](const auto& entry) {
      return std::ranges::count(text, entry.second.keysym, keysymOf) > 0;
    };
    for (const char32_t point : text) {
      auto slot = std::ranges::find(slots_, keysymOf(point),
                                    [](const auto& entry) { return entry.second.keysym; });
      if (slot == slots_.end()) {
        slot = std::ranges::min_element(slots_, {}, [&](const auto& entry) {
          return std::tuple(std::ranges::count(places, entry.first) > 0, isWanted(entry),
                            entry.second.used);
        });
        if (std::ranges::count(places, slot->first) > 0) break;
        std::this_thread::sleep_until(slot->second.used + kMappingHold);
        slot->second.keysym = keysymOf(point);
        if (std::ranges::count(changed, slot->first.first) == 0)
          changed.push_back(slot->first.first);
      }
      places.push_back(slot->first);
    }
    if (changed.empty()) return places;
    std::string note;
    for (const auto& [place, slot] : slots_)
      note += (place.second == 0 ? std::to_string(place.first) + " " : "") +
              std::to_string(slot.keysym) + " ";
    note_.write(note);
    for (const int keycode : changed)
      XChangeKeyboardMapping(display_.get(), keycode, kLevels, columnsOf(keycode).data(), 1);
    return places;
  }

  void strike(int keycode, KeySym modifier) {
    const KeyCode held = modifier != NoSymbol ? XKeysymToKeycode(display_.get(), modifier) : 0;
    if (held != 0) XTestFakeKeyEvent(display_.get(), held, True, CurrentTime);
    for (const Bool down : {True, False})
      XTestFakeKeyEvent(display_.get(), keycode, down, CurrentTime);
    if (held != 0) XTestFakeKeyEvent(display_.get(), held, False, CurrentTime);
  }

  void giveKeysBack() {
    findSlots();
    for (const auto& [place, slot] : slots_) {
      std::this_thread::sleep_until(slot.used + kMappingHold);
      KeySym none = NoSymbol;
      if (place.second == 1 && columnsOf(place.first)[0] != NoSymbol)
        XChangeKeyboardMapping(display_.get(), place.first, 1, &none, 1);
    }
    slots_.clear();
    XSync(display_.get(), False);
    note_.clear();
  }

  CrashNote note_;
  FcitxPause fcitx_;
  X11Display display_;
  Window focus_ = None;
  std::map<Place, Slot> slots_;
};

}  // namespace

std::unique_ptr<Route> xtestRoute(const Path& stateFolder) {
  return std::make_unique<XtestRoute>(stateFolder);
}

}  // namespace olai::ui
