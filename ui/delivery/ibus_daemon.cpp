#include "ui/delivery/ibus_daemon.h"

#include <ibus.h>

#include <optional>

#include "ui/delivery/session_bus.h"

namespace olai::ui {
namespace {

/// The daemon's own stand-in, which has the focus when no program does, and swallows all text.
constexpr std::string_view kStandInContext = "/org/freedesktop/IBus/InputContext_1";

std::string engineNameIn(GVariant* description) {
  const GlibObject<IBusSerializable> engine(static_cast<IBusSerializable*>(
      g_object_ref_sink(ibus_serializable_deserialize(description))));
  return ibus_engine_desc_get_name(IBUS_ENGINE_DESC(engine.get()));
}

}  // namespace

bool serveUntil(const std::function<bool()>& condition, int milliseconds) {
  GMainContext* context = g_main_context_get_thread_default();
  bool late = false;
  GSource* timer = g_timeout_source_new(milliseconds);
  g_source_set_callback(
      timer, [](gpointer flag) -> gboolean { return *static_cast<bool*>(flag) = true; }, &late,
      nullptr);
  g_source_attach(timer, context);
  while (!condition() && !late) g_main_context_iteration(context, TRUE);
  g_source_destroy(timer);
  g_source_unref(timer);
  return condition();
}

bool IbusDaemon::connect() {
  while (g_main_context_iteration(g_main_context_get_thread_default(), FALSE) != FALSE) {
  }
  if (!bus_ || g_dbus_connection_is_closed(bus_.get()) != FALSE)
    bus_ = connectToBus(ibus_get_address());
  return bus_ != nullptr;
}

void IbusDaemon::disconnect() {
  if (bus_) g_dbus_connection_close_sync(bus_.get(), nullptr, nullptr);
  bus_.reset();
}

GlibVariant IbusDaemon::call(const char* interface, const char* method, GVariant* arguments) const {
  const GlibVariant owned(g_variant_ref_sink(arguments));
  if (!bus_) return nullptr;
  std::optional<GlibVariant> answer;
  const auto receive = [](GObject* bus, GAsyncResult* result, gpointer place) {
    static_cast<std::optional<GlibVariant>*>(place)->emplace(
        g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, nullptr));
  };
  g_dbus_connection_call(bus_.get(), IBUS_SERVICE_IBUS, IBUS_PATH_IBUS, interface, method,
                         owned.get(), nullptr, G_DBUS_CALL_FLAGS_NO_AUTO_START, kAnswerTimeoutMs,
                         nullptr, receive, &answer);
  // The daemon may call our engine before it answers, so this keeps listening meanwhile.
  while (!answer) g_main_context_iteration(g_main_context_get_thread_default(), TRUE);
  return std::move(*answer);
}

GlibVariant IbusDaemon::call(const char* method, GVariant* arguments) const {
  return call(IBUS_INTERFACE_IBUS, method, arguments);
}

GlibVariant IbusDaemon::property(const char* name) const {
  GVariant* value = nullptr;
  if (const GlibVariant answer = call("org.freedesktop.DBus.Properties", "Get",
                                      g_variant_new("(ss)", IBUS_INTERFACE_IBUS, name)))
    g_variant_get(answer.get(), "(v)", &value);
  return GlibVariant(value);
}

std::string IbusDaemon::focusedContext() const {
  const GlibVariant path = property("CurrentInputContext");
  const std::string id = path ? g_variant_get_string(path.get(), nullptr) : "";
  return id == kStandInContext ? "" : id;
}

std::string IbusDaemon::globalEngine() const {
  const GlibVariant value = property("GlobalEngine");
  return value ? engineNameIn(value.get()) : "";
}

bool IbusDaemon::switchTo(const std::string& engine) const {
  return call("SetGlobalEngine", g_variant_new("(s)", engine.c_str())) != nullptr;
}

bool IbusDaemon::hasEngine(const std::string& engine) const {
  const GlibVariant engines = property("ActiveEngines");
  for (gsize i = 0; engines && i < g_variant_n_children(engines.get()); ++i) {
    if (engineNameIn(GlibVariant(g_variant_get_child_value(engines.get(), i)).get()) == engine)
      return true;
  }
  return false;
}

}  // namespace olai::ui
