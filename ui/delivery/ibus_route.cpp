#include <ibus.h>

#include <thread>
#include <utility>

#include "core/base/text.h"
#include "ui/delivery/crash_note.h"
#include "ui/delivery/ibus_daemon.h"
#include "ui/delivery/route.h"

namespace olai::ui {
namespace {

constexpr const char* kEngineName = "olai-pad";
/// In milliseconds: how long a program gets to send the text around its cursor, before anything is
/// typed and after; and the daemon to name the program.
constexpr int kSurroundingsWaitMs = 8;
constexpr int kChangedSurroundingsWaitMs = 400;
constexpr int kClientNameWaitMs = 25;

/// With the spaces after it.
std::string lastWordOf(const std::string& text) {
  constexpr const char* kSpaces = " \t\n";
  return text.substr(text.find_last_of(kSpaces, text.find_last_not_of(kSpaces)) + 1);
}

/// Registers an engine for each commit, and then gives the user's own back. When a registered
/// engine leaves, the daemon drops whichever engine is on. So ours is there only while it types, on
/// a connection of its own, and a second connection puts the user's back once it has gone.
class IbusRoute final : public Route {
 public:
  explicit IbusRoute(const Path& stateFolder)
      : note_(stateFolder, "ibus-engine"), context_(g_main_context_new()) {
    g_main_context_push_thread_default(context_);
    ibus_init();
    usersEngine_ = note_.read();
    if (!usersEngine_.empty() && isRunning()) giveEngineBack();
    note_.clear();
  }

  ~IbusRoute() override {
    close();
    daemon_.disconnect();
    g_main_context_pop_thread_default(context_);
    g_main_context_unref(context_);
  }

  std::string name() const override { return "IBus"; }

  // Fcitx offers programs an IBus interface too, which has no engines.
  bool isRunning() override {
    return daemon_.connect() && daemon_.property("ActiveEngines") != nullptr;
  }

  std::optional<Field> open() override {
    const std::string id = daemon_.focusedContext();
    if (id.empty()) return std::nullopt;
    if (const std::string own = daemon_.globalEngine(); own != kEngineName) usersEngine_ = own;
    note_.write(usersEngine_);
    hasFocus_ = false;
    client_.reset();
    before_.reset();
    if (!registerEngine() || !daemon_.switchTo(kEngineName) ||
        !serveUntil([&] { return hasFocus_; }, kAnswerTimeoutMs) ||
        daemon_.focusedContext() != id) {
      close();
      return std::nullopt;
    }
    if (!findClient(id)) {
      close();
      return std::nullopt;
    }
    const bool hasSurroundings = (engine_->client_capabilities & IBUS_CAP_SURROUNDING_TEXT) != 0;
    if (hasSurroundings) {
      ibus_engine_get_surrounding_text(engine_.get(), nullptr, nullptr, nullptr);
      serveUntil([&] { return before_.has_value(); }, kSurroundingsWaitMs);
    }
    id_ = id;
    const IBusRectangle& caret = engine_->cursor_area;
    return Field{.id = id,
                 .kind = kindOfField(),
                 .before = before_,
                 .erasesExactly = hasSurroundings,
                 .reportsChanges = hasSurroundings,
                 .caret = std::to_string(caret.x) + " " + std::to_string(caret.y)};
  }

  bool type(const std::string& text) override {
    std::this_thread::sleep_until(keyArrives_);
    before_.reset();
    return sent(
        [&] { ibus_engine_commit_text(engine_.get(), ibus_text_new_from_string(text.c_str())); });
  }

  bool press(Key key) override {
    keyArrives_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(kKeyHeadStartMs);
    const KeyStroke stroke = strokeOf(key);
    // Qt 6.4 mishandles a forwarded key with Ctrl, so there the word itself is erased.
    if (key == Key::DeleteWord && !isGtk()) return before_ && erase(lastWordOf(*before_));
    return sent([&] {
      for (const guint state : {0U, static_cast<guint>(IBUS_RELEASE_MASK)})
        ibus_engine_forward_key_event(
            engine_.get(), stroke.keysym, stroke.keycode,
            state | (stroke.control ? static_cast<guint>(IBUS_CONTROL_MASK) : 0U));
    });
  }

  bool erase(const std::string& text) override {
    const auto count = static_cast<guint>(toCodePoints(text).size());
    return sent([&] {
      ibus_engine_delete_surrounding_text(engine_.get(), -static_cast<gint>(count), count);
    });
  }

  std::optional<std::string> textAfter(const std::string& typed) override {
    const auto hasArrived = [&] { return before_ && before_->ends_with(typed); };
    ibus_engine_get_surrounding_text(engine_.get(), nullptr, nullptr, nullptr);
    return serveUntil(hasArrived, kChangedSurroundingsWaitMs) ? before_ : std::nullopt;
  }

  void close() override {
    before_.reset();
    if (ownLine_.connection() == nullptr) return;
    if (factory_) ibus_object_destroy(IBUS_OBJECT(factory_.get()));
    engine_.reset();
    factory_.reset();
    ownLine_.disconnect();
    giveEngineBack();
    note_.clear();
  }

 private:
  /// Only GTK tells IBus what every field is for. Qt 6.4 says nothing, even of a password.
  /// IBus 1.5.27 names the program only to the second engine of a registration, so ours is switched
  /// on twice for a new field. False if the focus has gone meanwhile.
  bool findClient(const std::string& id) {
    const char* address = ibus_get_address();
    const std::string field = id + (address != nullptr ? address : "");
    if (!client_ && field == lastField_) client_ = lastClient_;
    if (!client_ && !usersEngine_.empty()) {
      serveUntil([&] { return client_.has_value(); }, kClientNameWaitMs);
      hasFocus_ = false;
      before_.reset();
      if (!daemon_.switchTo(usersEngine_) || !daemon_.switchTo(kEngineName) ||
          !serveUntil([&] { return hasFocus_; }, kAnswerTimeoutMs) ||
          daemon_.focusedContext() != id)
        return false;
    }
    lastField_ = field;
    lastClient_ = client_.value_or("");
    return true;
  }

  bool isGtk() const { return client_ && client_->starts_with("gtk"); }

  Field::Kind kindOfField() const {
    guint purpose = 0;
    guint hints = 0;
    ibus_engine_get_content_type(engine_.get(), &purpose, &hints);
    if (purpose == IBUS_INPUT_PURPOSE_PASSWORD || purpose == IBUS_INPUT_PURPOSE_PIN ||
        (hints & IBUS_INPUT_HINT_PRIVATE) != 0)
      return Field::Kind::Password;
    if (purpose == IBUS_INPUT_PURPOSE_DIGITS || purpose == IBUS_INPUT_PURPOSE_NUMBER ||
        purpose == IBUS_INPUT_PURPOSE_PHONE)
      return Field::Kind::Digits;
    if (purpose == IBUS_INPUT_PURPOSE_URL || purpose == IBUS_INPUT_PURPOSE_EMAIL)
      return Field::Kind::Address;
    const bool said = purpose != IBUS_INPUT_PURPOSE_FREE_FORM || hints != 0 || isGtk();
    // A terminal may be asking for a password at any time.
    return said && purpose != IBUS_INPUT_PURPOSE_TERMINAL ? Field::Kind::Text
                                                          : Field::Kind::Unknown;
  }

  bool registerEngine() {
    if (!ownLine_.connect()) return false;
    factory_.reset(
        static_cast<IBusFactory*>(g_object_ref_sink(ibus_factory_new(ownLine_.connection()))));
    g_signal_connect(factory_.get(), "create-engine", G_CALLBACK(createEngine), this);
    const GlibObject<IBusComponent> component(static_cast<IBusComponent*>(
        g_object_ref_sink(ibus_component_new("org.olai.Pad", "Olai", "1", "MIT", "", "", "", ""))));
    // The layout "default" leaves the keyboard's own alone.
    ibus_component_add_engine(
        component.get(), ibus_engine_desc_new(kEngineName, "Olai", "Handwriting", "other", "MIT",
                                              "", "", "default"));
    return ownLine_.call("RegisterComponent",
                         g_variant_new("(v)", ibus_serializable_serialize(
                                                  IBUS_SERIALIZABLE(component.get())))) != nullptr;
  }

  void giveEngineBack() const {
    const auto limit =
        std::chrono::steady_clock::now() + std::chrono::milliseconds(kAnswerTimeoutMs);
    while (daemon_.hasEngine(kEngineName) && std::chrono::steady_clock::now() < limit)
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    const std::string now = daemon_.globalEngine();
    if (!usersEngine_.empty() && (now.empty() || now == kEngineName))
      daemon_.switchTo(usersEngine_);
  }

  static IBusEngine* createEngine(IBusFactory* /*factory*/, const char* name, IbusRoute* self) {
    const std::string path = "/org/olai/Engine/" + std::to_string(++self->enginesMade_);
    auto* engine = static_cast<IBusEngine*>(
        g_object_new(IBUS_TYPE_ENGINE, "engine-name", name, "object-path", path.c_str(),
                     "connection", self->ownLine_.connection(), "has-focus-id", TRUE, nullptr));
    self->engine_.reset(static_cast<IBusEngine*>(g_object_ref_sink(engine)));
    g_signal_connect(engine, "set-surrounding-text", G_CALLBACK(noteSurroundings), self);
    g_signal_connect(engine, "focus-in", G_CALLBACK(noteFocus), self);
    g_signal_connect(engine, "focus-in-id", G_CALLBACK(noteClient), self);
    return static_cast<IBusEngine*>(g_object_ref(engine));
  }

  static void noteFocus(IBusEngine* /*engine*/, IbusRoute* self) { self->hasFocus_ = true; }

  static void noteClient(IBusEngine* /*engine*/, const char* /*context*/, const char* client,
                         IbusRoute* self) {
    self->hasFocus_ = true;
    self->client_ = client != nullptr ? client : "";
  }

  static void noteSurroundings(IBusEngine* /*engine*/, IBusText* text, guint cursor, guint anchor,
                               IbusRoute* self) {
    self->before_ =
        toUtf8(toCodePoints(ibus_text_get_text(text)).substr(0, std::min(cursor, anchor)));
  }

  /// An engine's signals get no answer, but the daemon has passed them on once it answers anything
  /// else.
  bool sent(const std::function<void()>& signal) {
    if (!engine_ || ownLine_.focusedContext() != id_) return false;
    signal();
    return ownLine_.property("CurrentInputContext") != nullptr;
  }

  CrashNote note_;
  GMainContext* context_;
  IbusDaemon daemon_;
  IbusDaemon ownLine_;
  GlibObject<IBusFactory> factory_;
  GlibObject<IBusEngine> engine_;
  std::size_t enginesMade_ = 0;
  std::string usersEngine_;
  bool hasFocus_ = false;

  std::string id_;
  /// The toolkit's name for itself.
  std::optional<std::string> client_;
  std::string lastField_;
  std::string lastClient_;
  std::optional<std::string> before_;
  std::chrono::steady_clock::time_point keyArrives_;
};

}  // namespace

std::unique_ptr<Route> ibusRoute(const Path& stateFolder) {
  return std::make_unique<IbusRoute>(stateFolder);
}

}  // namespace olai::ui
