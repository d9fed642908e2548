#include "ui/common/appearance.h"

#include <QApplication>
#include <QFont>
#include <QFontInfo>
#include <QIcon>
#include <QTranslator>
#include <utility>

#include "ui/common/desktop_portal.h"
#include "ui/common/style.h"

/// Outside any namespace, as the macro demands.
static void linkResources() { Q_INIT_RESOURCE(olai); }

namespace olai::ui {
namespace {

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
  connect(new DesktopPortal(this), &DesktopPortal::prefersDark, this, [this](bool dark) {
    desktopPrefersDark_ = dark;
    choose(chosen_);
  });
}

void Theme::choose(const QString& name) {
  chosen_ = name;
  const bool dark = name == "dark" || (name != "light" && desktopPrefersDark_);
  QApplication::setPalette(paletteOf(dark));
}

}  // namespace olai::ui
