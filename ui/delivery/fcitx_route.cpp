#include <chrono>
#include <thread>

#include "core/base/text.h"
#include "ui/delivery/route.h"
#include "ui/delivery/session_bus.h"

namespace olai::ui {
namespace {

/// Talks to Olai's addon inside Fcitx 5 (app/fcitx), since Fcitx's own interface cannot commit.
class FcitxRoute final : public Route {
 public:
  std::string name() const override { return "Fcitx 5"; }
  bool isRunning() override { return addon_.call("Field", nullptr, "(ssbs)") != nullptr; }

  std::optional<Field> open() override {
    const GlibVariant answer = addon_.call("Field", nullptr, "(ssbs)");
    if (!answer) return std::nullopt;
    const char* id = nullptr;
    const char* kind = nullptr;
    gboolean knowsText = FALSE;
    const char* before = nullptr;
    g_variant_get(answer.get(), "(&s&sb&s)", &id, &kind, &knowsText, &before);
    if (*id == '\0') return std::nullopt;
    id_ = id;
    const std::string_view named = kind;
    Field field{id_,
                named == "password"  ? Field::Kind::Password
                : named == "digits"  ? Field::Kind::Digits
                : named == "address" ? Field::Kind::Address
                : named == "text"    ? Field::Kind::Text
                                     : Field::Kind::Unknown,
                knowsText != FALSE ? std::optional<std::string>(before) : std::nullopt,
                knowsText != FALSE};
    if (const GlibVariant caret = addon_.call("Caret", nullptr, "(s)")) {
      const char* place = nullptr;
      g_variant_get(caret.get(), "(&s)", &place);
      field.caret = place;
    }
    return field;
  }

  bool type(const std::string& text) override {
    std::this_thread::sleep_until(keyArrives_);
    return done("Type", g_variant_new("(ss)", id_.c_str(), text.c_str()));
  }

  bool press(Key key) override {
    keyArrives_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(kKeyHeadStartMs);
    const KeyStroke stroke = strokeOf(key);
    return done(stroke.control ? "PressWithControl" : "Press",
                g_variant_new("(su)", id_.c_str(), stroke.keysym));
  }

  bool erase(const std::string& text) override {
    return done("Erase", g_variant_new("(su)", id_.c_str(),
                                       static_cast<guint32>(toCodePoints(text).size())));
  }

 private:
  bool done(const char* method, GVariant* arguments) {
    gboolean result = FALSE;
    if (const GlibVariant answer = addon_.call(method, arguments, "(b)"))
      g_variant_get(answer.get(), "(b)", &result);
    return result != FALSE;
  }

  SessionObject addon_{"org.olai.Fcitx", "/org/olai/Fcitx", "org.olai.Fcitx1"};
  std::string id_;
  std::chrono::steady_clock::time_point keyArrives_;
};

}  // namespace

std::unique_ptr<Route> fcitxRoute() { return std::make_unique<FcitxRoute>(); }

}  // namespace olai::ui
