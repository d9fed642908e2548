#include "ui/pad/pad_menu.h"

#include <QApplication>
#include <QRegularExpression>

#include "core/base/error.h"
#include "core/base/system.h"
#include "ui/common/actions.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

Path autostartEntry() {
  return userFolder(UserFiles::Settings).parent_path() / "autostart/org.olai.Olai.Pad.desktop";
}

/// A desktop's own settings switch an entry off by a line in it.
bool startsWithSession() {
  QFile entry(toQt(autostartEntry()));
  static const QRegularExpression off(
      R"(^\s*(Hidden\s*=\s*true|X-GNOME-Autostart-enabled\s*=\s*false)\s*$)",
      QRegularExpression::MultilineOption);
  return entry.open(QIODevice::ReadOnly) && !QString::fromUtf8(entry.readAll()).contains(off);
}

/// As the Desktop Entry Specification quotes an argument, and then escapes the string.
std::string execArgument(QString path) {
  path.replace(QRegularExpression(R"((["`$\\]))"), R"(\\1)")
      .replace('\\', "\\\\")
      .replace('%', "%%");
  return '"' + path.toStdString() + '"';
}

}  // namespace

PadMenu::PadMenu(Settings& settings, QWidget* pad) : QMenu(tr("Settings"), pad) {
  const auto option = [&]<typename Value>(const char* name, Value& setting, const Value& value,
                                          const QString& text) {
    return Choice{name + QVariant(value).toString(), text,
                  [&setting, value] { return setting == value; },
                  [this, &setting, value] {
                    setting = value;
                    emit settingsChanged();
                  }};
  };
  addChoices(addMenu(tr("Send after a pause")),
             {option("pause-", settings.padPause, 500, tr("Short")),
              option("pause-", settings.padPause, 900, tr("Medium")),
              option("pause-", settings.padPause, 1600, tr("Long")),
              option("pause-", settings.padPause, 0, tr("Only when I tap"))});
  addChoices(addMenu(tr("Place")),
             {option("dock-", settings.padDock, QString("free"), tr("Floating")),
              option("dock-", settings.padDock, QString("top"), tr("At the top")),
              option("dock-", settings.padDock, QString("bottom"), tr("At the bottom"))});
  addSwitch(this, "autostart", tr("Start with the session"), startsWithSession,
            [this](bool on) { startWithSession(on); });
  addSwitch(
      this, "learnsAnywhere", tr("Learn even where a password field cannot be told"),
      [&settings] { return settings.padLearnsAnywhere; },
      [this, &settings](bool on) {
        settings.padLearnsAnywhere = on;
        emit settingsChanged();
      });
}

void PadMenu::startWithSession(bool on) {
  try {
    if (!on) return static_cast<void>(std::filesystem::remove(autostartEntry()));
    std::filesystem::create_directories(autostartEntry().parent_path());
    writeFileAtomically(
        autostartEntry(),
        "[Desktop Entry]\nType=Application\nName=Olai pad\nIcon=org.olai.Olai\nExec=" +
            execArgument(QApplication::applicationFilePath()) + " --pad\n");
  } catch (const std::exception& error) {
    emit failed(error.what());
  }
}

}  // namespace olai::ui
