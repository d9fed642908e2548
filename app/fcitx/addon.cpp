#include <fcitx-utils/dbus/bus.h>
#include <fcitx-utils/dbus/objectvtable.h>
#include <fcitx-utils/utf8.h>
#include <fcitx/addonfactory.h>
#include <fcitx/addoninstance.h>
#include <fcitx/addonmanager.h>
#include <fcitx/inputcontext.h>
#include <fcitx/instance.h>
#include <map>

namespace {

/// Lets Olai's pad type into the focused program, beside whatever input method the user has on.
/// Each call names the field that it is meant for, and does nothing if the focus has left it.
class PadDoor : public fcitx::AddonInstance, public fcitx::dbus::ObjectVTable<PadDoor> {
 public:
  explicit PadDoor(fcitx::Instance* instance)
      : instance_(instance), bus_(fcitx::dbus::BusType::Session) {
    bus_.attachEventLoop(&instance->eventLoop());
    bus_.addObjectVTable("/org/olai/Fcitx", "org.olai.Fcitx1", *this);
    bus_.requestName("org.olai.Fcitx", fcitx::dbus::RequestNameFlag::AllowReplacement);
    bus_.flush();
  }
  ~PadDoor() override { releaseSlot(); }

  /// Its id, which is empty if there is none; its kind; whether the text before its cursor is
  /// known; and that text.
  std::tuple<std::string, std::string, bool, std::string> field() {
    const fcitx::InputContext* context = instance_->lastFocusedInputContext();
    if (context == nullptr || !context->hasFocus()) return {};
    using Flag = fcitx::CapabilityFlag;
    const fcitx::CapabilityFlags flags = context->capabilityFlags();
    if (flags.testAny(Flag::PasswordOrSensitive)) return {idOf(*context), "password", false, ""};
    const bool digits =
        flags.test(Flag::Digit) || flags.test(Flag::Number) || flags.test(Flag::Dialable);
    // XIM says nothing of its fields, and a terminal may be asking for a password at any time. Qt,
    // known by the flag that it alone sets, says nothing of the field that it starts in.
    const bool silentQt = flags.test(Flag::GetIMInfoOnFocus) && !flags.test(Flag::Multiline);
    const bool unknown =
        silentQt || flags.test(Flag::Terminal) || std::string_view(context->frontend()) == "xim";
    const fcitx::SurroundingText& around = context->surroundingText();
    const bool known = flags.test(Flag::SurroundingText) && around.isValid();
    const std::string& text = around.text();
    return {idOf(*context),
            digits                                             ? "digits"
            : flags.test(Flag::Email) || flags.test(Flag::Url) ? "address"
            : unknown                                          ? "unknown"
                                                               : "text",
            known,
            known ? std::string(text.begin(),
                                fcitx::utf8::nextNChar(text.begin(),
                                                       std::min(around.cursor(), around.anchor())))
                  : ""};
  }

  /// Where the cursor of the focused field is drawn.
  std::string caret() {
    const fcitx::InputContext* context = instance_->lastFocusedInputContext();
    if (context == nullptr) return {};
    return std::to_string(context->cursorRect().left()) + " " +
           std::to_string(context->cursorRect().top());
  }

  bool type(const std::string& id, const std::string& text) {
    fcitx::InputContext* context = focused(id);
    if (context != nullptr) context->commitString(text);
    return context != nullptr;
  }

  bool press(const std::string& id, std::uint32_t keysym) {
    return forward(id, keysym, fcitx::KeyStates());
  }

  bool pressWithControl(const std::string& id, std::uint32_t keysym) {
    return keysym == FcitxKey_BackSpace && forward(id, keysym, fcitx::KeyState::Ctrl);
  }

  bool erase(const std::string& id, std::uint32_t count) {
    fcitx::InputContext* context = focused(id);
    if (context != nullptr) context->deleteSurroundingText(-static_cast<int>(count), count);
    return context != nullptr;
  }

 private:
  /// Only the pad's own keys, each with its X11 keycode.
  bool forward(const std::string& id, std::uint32_t keysym, fcitx::KeyStates held) {
    static const std::map<std::uint32_t, int> keycodes{
        {FcitxKey_Return, 36}, {FcitxKey_BackSpace, 22}, {FcitxKey_Left, 113},
        {FcitxKey_Right, 114}, {FcitxKey_Up, 111},       {FcitxKey_Down, 116}};
    fcitx::InputContext* context = focused(id);
    if (context == nullptr || !keycodes.contains(keysym)) return false;
    const fcitx::Key key(static_cast<fcitx::KeySym>(keysym), held, keycodes.at(keysym));
    for (const bool release : {false, true}) context->forwardKey(key, release);
    return true;
  }

  static std::string idOf(const fcitx::InputContext& context) {
    std::string id;
    for (const std::uint8_t byte : context.uuid()) id += std::to_string(byte) + ".";
    return id;
  }

  fcitx::InputContext* focused(const std::string& id) const {
    fcitx::InputContext* context = instance_->lastFocusedInputContext();
    return context != nullptr && context->hasFocus() && idOf(*context) == id ? context : nullptr;
  }

  fcitx::Instance* instance_;
  fcitx::dbus::Bus bus_;
  FCITX_OBJECT_VTABLE_METHOD(field, "Field", "", "ssbs");
  FCITX_OBJECT_VTABLE_METHOD(caret, "Caret", "", "s");
  FCITX_OBJECT_VTABLE_METHOD(type, "Type", "ss", "b");
  FCITX_OBJECT_VTABLE_METHOD(press, "Press", "su", "b");
  FCITX_OBJECT_VTABLE_METHOD(pressWithControl, "PressWithControl", "su", "b");
  FCITX_OBJECT_VTABLE_METHOD(erase, "Erase", "su", "b");
};

class PadDoorFactory : public fcitx::AddonFactory {
 public:
  fcitx::AddonInstance* create(fcitx::AddonManager* manager) override {
    return new PadDoor(manager->instance());
  }
};

}  // namespace

FCITX_ADDON_FACTORY(PadDoorFactory)
