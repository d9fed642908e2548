#include <chrono>
#include <thread>

#include "core/base/text.h"
#include "ui/delivery/glib_handles.h"
#include "ui/delivery/route.h"

namespace olai::ui {
namespace {

/// Talks to Olai's addon inside Fcitx 5 (app/fcitx), since Fcitx's own interface cannot commit.
class FcitxRoute final : public Route {
 public:
  std::string name() const override { return "Fcitx 5"; }
  bool isRunning() override { return call("Field", nullptr, "(ssbs)") != nullptr; }

  std::optional<Field> open() override {
    const GlibVariant answer = call("Field", nullptr, "(ssbs)");
    if (!answer) return std::nullopt;
    const char* id = nullptr;
    const char* kind = nullptr;
    gboolean knowsText = FALSE;
    const char* before = nullptr;
    g_variant_get(answer.get(), "(&s&sb&s)", &id, &kind, &knowsText, &before);
    if (*id == '\0') return std::nullopt;
    id_ = id;
    const std::string_view named = kind;
    return Field{id_,
                 named == "password" ? Field::Kind::Password
                 : named == "digits" ? Field::Kind::Digits
                 : named == "text"   ? Field::Kind::Text
                                     : Field::Kind::Unknown,
                 knowsText != FALSE ? std::optional<std::string>(before) : std::nullopt,
                 knowsText != FALSE};
  }

  bool type(const std::string& text) override {
    std::this_thread::sleep_until(keyArrives_);
    return done("Type", g_variant_new("(ss)", id_.c_str(), text.c_str()));
  }

  bool press(Key key) override {
    keyArrives_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(kKeyHeadStartMs);
    return done("Press", g_variant_new("(su)", id_.c_str(),
                                       key == Key::Enter ? kEnterKeysym : kBackspaceKeysym));
  }

  bool erase(const std::string& text) override {
    return done("Erase", g_variant_new("(su)", id_.c_str(),
                                       static_cast<guint32>(toCodePoints(text).size())));
  }

 private:
  GlibVariant call(const char* method, GVariant* arguments, const char* answerType) {
    const GlibVariant owned(arguments != nullptr ? g_variant_ref_sink(arguments) : nullptr);
    // Without an address, GLib would start a bus of its own.
    const char* address = std::getenv("DBUS_SESSION_BUS_ADDRESS");
    if (address != nullptr && (!bus_ || g_dbus_connection_is_closed(bus_.get()) != FALSE)) {
      const auto flags =
          static_cast<GDBusConnectionFlags>(G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                                            G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION);
      bus_.reset(g_dbus_connection_new_for_address_sync(address, flags, nullptr, nullptr, nullptr));
    }
    if (!bus_) return nullptr;
    return GlibVariant(g_dbus_connection_call_sync(
        bus_.get(), "org.olai.Fcitx", "/org/olai/Fcitx", "org.olai.Fcitx1", method, owned.get(),
        G_VARIANT_TYPE(answerType), G_DBUS_CALL_FLAGS_NO_AUTO_START, kAnswerTimeoutMs, nullptr,
        nullptr));
  }

  bool done(const char* method, GVariant* arguments) {
    gboolean result = FALSE;
    if (const GlibVariant answer = call(method, arguments, "(b)"))
      g_variant_get(answer.get(), "(b)", &result);
    return result != FALSE;
  }

  GlibObject<GDBusConnection> bus_;
  std::string id_;
  std::chrono::steady_clock::time_point keyArrives_;
};

}  // namespace

std::unique_ptr<Route> fcitxRoute() { return std::make_unique<FcitxRoute>(); }

}  // namespace olai::ui
