#include "ui/delivery/session_bus.h"

#include <cstdlib>

namespace olai::ui {

GlibObject<GDBusConnection> connectToBus(const char* address) {
  if (address == nullptr) return nullptr;
  const auto flags =
      static_cast<GDBusConnectionFlags>(G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                                        G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION);
  return GlibObject<GDBusConnection>(
      g_dbus_connection_new_for_address_sync(address, flags, nullptr, nullptr, nullptr));
}

GlibVariant SessionObject::call(const char* method, GVariant* arguments, const char* answerType) {
  const GlibVariant owned(arguments != nullptr ? g_variant_ref_sink(arguments) : nullptr);
  // Without an address, GLib would start a bus of its own.
  if (!bus_ || g_dbus_connection_is_closed(bus_.get()) != FALSE)
    bus_ = connectToBus(std::getenv("DBUS_SESSION_BUS_ADDRESS"));
  if (!bus_) return nullptr;
  return GlibVariant(g_dbus_connection_call_sync(
      bus_.get(), service_, path_, interface_, method, owned.get(), G_VARIANT_TYPE(answerType),
      G_DBUS_CALL_FLAGS_NO_AUTO_START, kAnswerTimeoutMs, nullptr, nullptr));
}

}  // namespace olai::ui
