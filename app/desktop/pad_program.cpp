#include "app/desktop/pad_program.h"

#include <QApplication>
#include <QClipboard>
#include <QTimer>
#include <algorithm>

#include "ui/common/appearance.h"
#include "ui/pad/pad.h"

namespace olai::ui {

/// On X11 the clipboard's text lives in the program that copied it, so that stays until something
/// else is copied.
void quitOnceNothingIsLost() {
  const auto quitIfDone = [] {
    const QWidgetList windows = QApplication::topLevelWidgets();
    if (std::ranges::none_of(windows, &QWidget::isVisible) && !clipboardHoldsPadText())
      QApplication::quit();
  };
  QObject::connect(QApplication::clipboard(), &QClipboard::dataChanged, qApp, quitIfDone,
                   Qt::QueuedConnection);
  QTimer::singleShot(0, quitIfDone);
}

int runPad(Settings& settings, Learner& learner) {
  std::unique_ptr<Presence> presence = Presence::claim(Pad::presenceName());
  if (!presence) return Presence::call(Pad::presenceName()) ? 0 : 1;
  Pad pad(settings, learner, std::move(presence));
  pad.textSender().guardAgainstCrashes(QApplication::applicationFilePath());
  (new Theme(&pad))->choose(settings.theme);
  QObject::connect(&pad, &Pad::closed, quitOnceNothingIsLost);
  pad.show();
  return QApplication::exec();
}

int restoreInput() {
  Courier::forThisDesktop();
  return 0;
}

}  // namespace olai::ui
