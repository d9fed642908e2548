#include "ui/window/await_reading.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QPointer>
#include <QProgressDialog>

#include "ui/session/session.h"

namespace olai::ui {

bool awaitReading(Session& session, QWidget* window) {
  constexpr int kUnnoticedMs = 400;
  QEventLoop loop;
  session.reading().whenDone([waiting = QPointer(&loop)] {
    if (waiting) waiting->quit();
  });
  QTimer patience;
  QObject::connect(&patience, &QTimer::timeout, &loop, &QEventLoop::quit);
  patience.start(kUnnoticedMs);
  if (!session.reading().isDone()) loop.exec(QEventLoop::ExcludeUserInputEvents);
  patience.stop();
  if (session.reading().isDone()) return true;
  QProgressDialog dialog(QCoreApplication::translate("Dialogs", "Reading the page…"),
                         QCoreApplication::translate("Dialogs", "Cancel"), 0, 0, window);
  QObject::connect(&dialog, &QProgressDialog::canceled, &loop, &QEventLoop::quit);
  dialog.setModal(true);
  dialog.show();
  loop.exec();
  return session.reading().isDone();
}

}  // namespace olai::ui
