#include <ibus.h>

#include <chrono>
#include <functional>
#include <thread>
#include <utility>

#include "core/base/text.h"
#include "ui/delivery/crash_note.h"
#include "ui/delivery/glib_handles.h"
#include "ui/delivery/route.h"

namespace olai::ui {
namespace {

constexpr const char* kEngineName = "olai-pad";
/// The daemon's own stand-in, which has the focus when no program does, and swallows all text.
constexpr std::string_view kStandInContext = "/org/freedesktop/IBus/InputContext_1";
/// In milliseconds: how long a program gets to send the text around its cursor.
constexpr int kSurroundingsWaitMs = 8;
/// The numbers of the keys in the kernel's table.
constexpr guint kEnterKeycode = 28;
constexpr guint kBackspaceKeycode = 14;

/// Registers an engine, switches it in for each commit, and switches the user's own back.
class IbusRoute final : public Route {
 public:
  explicit IbusRoute(const Path& stateFolder)
      : note_(stateFolder, "ibus-engine"), context_(g_main_context_new()) {
    g_main_context_push_thread_default(context_);
    ibus_init();
    if (const std::string left = note_.read(); !left.empty() && isRunning()) {
      if (const std::string now = globalEngine(); now.empty() || now == kEngineName) switchTo(left);
    }
    note_.clear();
  }

  ~IbusRoute() override {
    close();
    disconnect();
    g_main_context_pop_thread_default(context_);
    g_main_context_unref(context_);
  }

  std::string name() const override { return "IBus"; }

  bool isRunning() override {
    while (g_main_context_iteration(context_, FALSE) != FALSE) {
    }
    if (bus_ && g_dbus_connection_is_closed(bus_.get()) == FALSE) return true;
    disconnect();
    return connect();
  }

  std::optional<Field> open() override {
    const std::string id = isRunning() ? focusedContext() : "";
    if (id.empty()) return std::nullopt;
    if (const std::string own = globalEngine(); own != kEngineName) usersEngine_ = own;
    note_.write(usersEngine_);
    switched_ = true;
    hasFocus_ = false;
    before_.reset();
    if (!switchTo(kEngineName) || !waitFor([&] { return hasFocus_; }, kAnswerTimeoutMs) ||
        focusedContext() != id) {
      close();
      return std::nullopt;
    }
    const bool hasSurroundings = (engine_->client_capabilities & IBUS_CAP_SURROUNDING_TEXT) != 0;
    if (hasSurroundings) {
      ibus_engine_get_surrounding_text(engine_.get(), nullptr, nullptr, nullptr);
      waitFor([&] { return before_.has_value(); }, kSurroundingsWaitMs);
    }
    guint purpose = 0;
    guint hints = 0;
    ibus_engine_get_content_type(engine_.get(), &purpose, &hints);
    id_ = id;
    return Field{id, kindOf(purpose, hints), before_, hasSurroundings};
  }

  bool type(const std::string& text) override {
    std::this_thread::sleep_until(keyArrives_);
    return isStillThere() && sent([&] {
             ibus_engine_commit_text(engine_.get(), ibus_text_new_from_string(text.c_str()));
           });
  }

  bool press(Key key) override {
    keyArrives_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(kKeyHeadStartMs);
    return isStillThere() && sent([&] {
             for (const guint state : {0U, static_cast<guint>(IBUS_RELEASE_MASK)}) {
               ibus_engine_forward_key_event(
                   engine_.get(), key == Key::Enter ? kEnterKeysym : kBackspaceKeysym,
                   key == Key::Enter ? kEnterKeycode : kBackspaceKeycode, state);
             }
           });
  }

  bool erase(const std::string& text) override {
    const auto count = static_cast<guint>(toCodePoints(text).size());
    return isStillThere() && sent([&] {
             ibus_engine_delete_surrounding_text(engine_.get(), -static_cast<gint>(count), count);
           });
  }

  void close() override {
    if (!std::exchange(switched_, false)) return;
    // With no engine to go back to, leaving the bus is the only way to take ours away.
    if (usersEngine_.empty() || !switchTo(usersEngine_)) disconnect();
    note_.clear();
  }

 private:
  static Field::Kind kindOf(guint purpose, guint hints) {
    if (purpose == IBUS_INPUT_PURPOSE_PASSWORD || purpose == IBUS_INPUT_PURPOSE_PIN ||
        (hints & IBUS_INPUT_HINT_PRIVATE) != 0)
      return Field::Kind::Password;
    const bool digits = purpose == IBUS_INPUT_PURPOSE_DIGITS ||
                        purpose == IBUS_INPUT_PURPOSE_NUMBER || purpose == IBUS_INPUT_PURPOSE_PHONE;
    // A terminal may be asking for a password at any time.
    return digits                                   ? Field::Kind::Digits
           : purpose == IBUS_INPUT_PURPOSE_TERMINAL ? Field::Kind::Unknown
                                                    : Field::Kind::Text;
  }

  bool connect() {
    // An IBusBus is one to a process and never lets go of its engines, so the connection is our
    // own.
    const char* address = ibus_get_address();
    if (address == nullptr) return false;
    const auto flags =
        static_cast<GDBusConnectionFlags>(G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                                          G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION);
    bus_.reset(g_dbus_connection_new_for_address_sync(address, flags, nullptr, nullptr, nullptr));
    if (!bus_) return false;
    factory_.reset(static_cast<IBusFactory*>(g_object_ref_sink(ibus_factory_new(bus_.get()))));
    g_signal_connect(factory_.get(), "create-engine", G_CALLBACK(createEngine), this);
    const GlibObject<IBusComponent> component(static_cast<IBusComponent*>(
        g_object_ref_sink(ibus_component_new("org.olai.Pad", "Olai", "1", "MIT", "", "", "", ""))));
    // The layout "default" leaves the keyboard's own alone.
    ibus_component_add_engine(
        component.get(), ibus_engine_desc_new(kEngineName, "Olai", "Handwriting", "other", "MIT",
                                              "", "", "default"));
    // Fcitx offers programs an IBus interface too, which takes no engines.
    if (call(IBUS_INTERFACE_IBUS, "RegisterComponent",
             g_variant_new("(v)", ibus_serializable_serialize(IBUS_SERIALIZABLE(component.get())))))
      return true;
    disconnect();
    return false;
  }

  void disconnect() {
    if (factory_) ibus_object_destroy(IBUS_OBJECT(factory_.get()));
    engine_.reset();
    factory_.reset();
    if (bus_) g_dbus_connection_close_sync(bus_.get(), nullptr, nullptr);
    bus_.reset();
  }

  static IBusEngine* createEngine(IBusFactory* /*factory*/, const char* name, IbusRoute* self) {
    const std::string path = "/org/olai/Engine/" + std::to_string(++self->enginesMade_);
    IBusEngine* engine = ibus_engine_new(name, path.c_str(), self->bus_.get());
    self->engine_.reset(static_cast<IBusEngine*>(g_object_ref_sink(engine)));
    g_signal_connect(engine, "set-surrounding-text", G_CALLBACK(noteSurroundings), self);
    g_signal_connect(engine, "focus-in", G_CALLBACK(noteFocus), self);
    return static_cast<IBusEngine*>(g_object_ref(engine));
  }

  static void noteFocus(IBusEngine* /*engine*/, IbusRoute* self) { self->hasFocus_ = true; }

  static void noteSurroundings(IBusEngine* /*engine*/, IBusText* text, guint cursor, guint anchor,
                               IbusRoute* self) {
    self->before_ =
        toUtf8(toCodePoints(ibus_text_get_text(text)).substr(0, std::min(cursor, anchor)));
  }

  bool waitFor(const std::function<bool()>& condition, int milliseconds) {
    bool late = false;
    GSource* timer = g_timeout_source_new(milliseconds);
    g_source_set_callback(
        timer, [](gpointer flag) -> gboolean { return *static_cast<bool*>(flag) = true; }, &late,
        nullptr);
    g_source_attach(timer, context_);
    while (!condition() && !late) g_main_context_iteration(context_, TRUE);
    g_source_destroy(timer);
    g_source_unref(timer);
    return condition();
  }

  /// The daemon may call our engine before it answers, so this keeps listening meanwhile.
  GlibVariant call(const char* interface, const char* method, GVariant* arguments) {
    std::optional<GlibVariant> answer;
    const auto receive = [](GObject* bus, GAsyncResult* result, gpointer place) {
      static_cast<std::optional<GlibVariant>*>(place)->emplace(
          g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, nullptr));
    };
    g_dbus_connection_call(bus_.get(), IBUS_SERVICE_IBUS, IBUS_PATH_IBUS, interface, method,
                           arguments, nullptr, G_DBUS_CALL_FLAGS_NO_AUTO_START, kAnswerTimeoutMs,
                           nullptr, receive, &answer);
    while (!answer) g_main_context_iteration(context_, TRUE);
    return std::move(*answer);
  }

  GlibVariant property(const char* name) {
    GVariant* value = nullptr;
    if (const GlibVariant answer = call("org.freedesktop.DBus.Properties", "Get",
                                        g_variant_new("(ss)", IBUS_INTERFACE_IBUS, name)))
      g_variant_get(answer.get(), "(v)", &value);
    return GlibVariant(value);
  }

  std::string focusedContext() {
    const GlibVariant path = property("CurrentInputContext");
    const std::string id = path ? g_variant_get_string(path.get(), nullptr) : "";
    return id == kStandInContext ? "" : id;
  }

  std::string globalEngine() {
    const GlibVariant value = property("GlobalEngine");
    if (!value) return {};
    const GlibObject<IBusSerializable> engine(static_cast<IBusSerializable*>(
        g_object_ref_sink(ibus_serializable_deserialize(value.get()))));
    return ibus_engine_desc_get_name(IBUS_ENGINE_DESC(engine.get()));
  }

  bool switchTo(const std::string& engine) {
    return bus_ && call(IBUS_INTERFACE_IBUS, "SetGlobalEngine",
                        g_variant_new("(s)", engine.c_str())) != nullptr;
  }
  bool isStillThere() { return bus_ && engine_ && focusedContext() == id_; }

  /// An engine's signals get no answer, but the daemon has passed them on once it answers anything
  /// else.
  bool sent(const std::function<void()>& signal) {
    signal();
    return property("CurrentInputContext") != nullptr;
  }

  CrashNote note_;
  GMainContext* context_;
  GlibObject<GDBusConnection> bus_;
  GlibObject<IBusFactory> factory_;
  GlibObject<IBusEngine> engine_;
  std::size_t enginesMade_ = 0;
  std::string usersEngine_;
  bool switched_ = false;
  bool hasFocus_ = false;
  std::string id_;
  std::optional<std::string> before_;
  std::chrono::steady_clock::time_point keyArrives_;
};

}  // namespace

std::unique_ptr<Route> ibusRoute(const Path& stateFolder) {
  return std::make_unique<IbusRoute>(stateFolder);
}

}  // namespace olai::ui
