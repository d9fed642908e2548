#include "ui/common/appearance.h"

#include <QApplication>
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#include <QFont>
#include <QFontInfo>
#include <QIcon>
#include <QTranslator>
#include <utility>

#include "ui/common/style.h"

/// Outside any namespace, as the macro demands.
static void linkResources() { Q_INIT_RESOURCE(olai); }

namespace olai::ui {
namespace {

constexpr const char* kPortal = "org.freedesktop.portal.Desktop";
constexpr const char* kPortalPath = "/org/freedesktop/portal/desktop";
constexpr const char* kPortalSettings = "org.freedesktop.portal.Settings";
constexpr const char* kAppearanceGroup = "org.freedesktop.appearance";
constexpr const char* kSchemeKey = "color-scheme";

/// As the desktop's own plug-in for Qt has it, before any theme of ours.
bool startedDark() {
  static const bool dark = isDark(QApplication::palette());
  return dark;
}

}  // namespace

void prepareApplication(const QString& language) {
  linkResources();
  // Qt says so of every font that it passes over on its way to one with Tamil or Kannada.
  static const QtMessageHandler usual = qInstallMessageHandler(
      [](QtMsgType type, const QMessageLogContext& context, const QString& message) {
        if (!message.contains("OpenType support missing")) usual(type, context, message);
      });
  QApplication::setApplicationName("Olai");
  QApplication::setApplicationVersion(OLAI_VERSION);
  QApplication::setDesktopFileName("org.olai.Olai");
  QApplication::setWindowIcon(QIcon(":/icons/olai.png"));
  if (static bool isStyled = false; !std::exchange(isStyled, true)) {
    const bool dark = startedDark();
    QApplication::setStyle(newFlatStyle());
    QApplication::setPalette(paletteOf(dark));
  }
  // By default X11 keeps only the last of several mouse moves, which would cut corners off letters.
  QApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, false);
  // Other fonts that claim these scripts may not shape them.
  QFont font = QApplication::font();
  constexpr int kLeastFontPixels = 14;
  if (QFontInfo(font).pixelSize() < kLeastFontPixels)
    font.setPointSizeF(font.pointSizeF() * kLeastFontPixels / QFontInfo(font).pixelSize());
  font.setFamilies({QFontInfo(font).family(), "Noto Sans Tamil", "Noto Sans Kannada"});
  QApplication::setFont(font);
  qDeleteAll(qApp->findChildren<QTranslator*>());
  auto* translator = new QTranslator(qApp);
  const QString wanted = language == "system" ? QLocale().uiLanguages().value(0).left(2) : language;
  if (translator->load(":/translations/olai_" + wanted + ".qm"))
    QApplication::installTranslator(translator);
}

Theme::Theme(QObject* parent) : QObject(parent), desktopPrefersDark_(startedDark()) {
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

void Theme::settingChanged(const QString& group, const QString& key, const QDBusVariant& value) {
  constexpr unsigned kPrefersDark = 1;
  if (group != kAppearanceGroup || key != kSchemeKey) return;
  desktopPrefersDark_ = value.variant().toUInt() == kPrefersDark;
  choose(chosen_);
}

void Theme::choose(const QString& name) {
  chosen_ = name;
  const bool dark = name == "dark" || (name != "light" && desktopPrefersDark_);
  QApplication::setPalette(paletteOf(dark));
}

}  // namespace olai::ui
