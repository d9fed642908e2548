#pragma once

#include <functional>
#include <string>

#include "ui/delivery/glib_handles.h"

namespace olai::ui {

/// A connection of our own to the IBus daemon; an IBusBus is one to a process and never lets go of
/// its engines. Its answers come through the thread's default main context.
class IbusDaemon {
 public:
  /// Connects if need be. False if there is no daemon.
  bool connect();
  void disconnect();
  GDBusConnection* connection() const { return bus_.get(); }

  /// Null if the call fails.
  GlibVariant call(const char* method, GVariant* arguments) const;
  GlibVariant property(const char* name) const;

  /// Each is empty if there is none.
  std::string focusedContext() const;
  std::string globalEngine() const;
  bool switchTo(const std::string& engine) const;
  /// Whether a running program has registered it.
  bool hasEngine(const std::string& engine) const;

 private:
  GlibVariant call(const char* interface, const char* method, GVariant* arguments) const;

  GlibObject<GDBusConnection> bus_;
};

/// Serves the thread's default main context until the condition holds, or for so long.
bool serveUntil(const std::function<bool()>& condition, int milliseconds);

}  // namespace olai::ui
