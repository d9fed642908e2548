#pragma once

#include "ui/delivery/glib_handles.h"

namespace olai::ui {

/// One object on the user's D-Bus session, which need not be there.
class SessionObject {
 public:
  SessionObject(const char* service, const char* path, const char* interface)
      : service_(service), path_(path), interface_(interface) {}

  /// Null if the call fails. It takes over floating `arguments`, which may be null.
  GlibVariant call(const char* method, GVariant* arguments, const char* answerType);

 private:
  const char* service_;
  const char* path_;
  const char* interface_;
  GlibObject<GDBusConnection> bus_;
};

/// Null if nothing answers at the address, or it is null.
GlibObject<GDBusConnection> connectToBus(const char* address);

}  // namespace olai::ui
