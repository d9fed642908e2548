#include "ui/common/desktop_portal.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>

namespace olai::ui {
namespace {

constexpr const char* kPortal = "org.freedesktop.portal.Desktop";
constexpr const char* kPortalPath = "/org/freedesktop/portal/desktop";
constexpr const char* kPortalSettings = "org.freedesktop.portal.Settings";
constexpr const char* kAppearanceGroup = "org.freedesktop.appearance";
constexpr const char* kSchemeKey = "color-scheme";

}  // namespace

DesktopPortal::DesktopPortal(QObject* parent) : QObject(parent) {
  if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")) return;
  QDBusConnection bus = QDBusConnection::sessionBus();
  bus.connect(kPortal, kPortalPath, kPortalSettings, "SettingChanged", this,
              SLOT(settingChanged(QString, QString, QDBusVariant)));
  QDBusMessage question =
      QDBusMessage::createMethodCall(kPortal, kPortalPath, kPortalSettings, "Read");
  question << QString(kAppearanceGroup) << QString(kSchemeKey);
  connect(new QDBusPendingCallWatcher(bus.asyncCall(question), this),
          &QDBusPendingCallWatcher::finished, this, [this](QDBusPendingCallWatcher* call) {
            const QDBusPendingReply<QDBusVariant> reply = *call;
            // Read wraps its answer twice.
            if (reply.isValid())
              settingChanged(kAppearanceGroup, kSchemeKey,
                             reply.value().variant().value<QDBusVariant>());
          });
}

void DesktopPortal::settingChanged(const QString& group, const QString& key,
                                   const QDBusVariant& value) {
  constexpr unsigned kPrefersDark = 1;
  if (group != kAppearanceGroup || key != kSchemeKey) return;
  emit prefersDark(value.variant().toUInt() == kPrefersDark);
}

}  // namespace olai::ui
