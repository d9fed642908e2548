#include "ui/window/await_reading.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QProgressBar>
#include <QProgressDialog>
#include <QScopedValueRollback>
#include <QThread>
#include <future>

#include "ui/common/dialogs.h"
#include "ui/session/session.h"

namespace olai::ui {
namespace {

bool isAwaiting = false;

/// `isOver` is asked again and again. Without `headway` there is no Cancel.
void waitUntil(const std::function<bool()>& isOver, QWidget* window, const QString& label,
               Headway* headway) {
  constexpr int kUnnoticedMs = 400;
  constexpr int kLookEveryMs = 5;
  if (isOver()) return;
  const QScopedValueRollback awaiting(isAwaiting, true);
  QEventLoop loop;
  QTimer looks;
  QObject::connect(&looks, &QTimer::timeout, &loop, [&] {
    if (isOver()) loop.quit();
  });
  looks.start(kLookEveryMs);
  QTimer patience;
  QObject::connect(&patience, &QTimer::timeout, &loop, &QEventLoop::quit);
  patience.start(kUnnoticedMs);
  loop.exec(QEventLoop::ExcludeUserInputEvents);
  patience.stop();
  if (isOver()) return;
  QProgressDialog dialog(label, QCoreApplication::translate("Dialogs", "Cancel"), 0, 0, window);
  dialog.setAutoClose(false);
  dialog.setAutoReset(false);
  // By itself the dialog would close at once, and leave the window open to the pen.
  QObject::disconnect(&dialog, SIGNAL(canceled()), &dialog, SLOT(cancel()));
  Headway unknown;
  if (headway == nullptr) {
    dialog.setCancelButton(nullptr);
    headway = &unknown;
  }
  QObject::connect(&dialog, &QProgressDialog::canceled, &loop, [&] { headway->cancelled = true; });
  auto* bar = dialog.findChild<QProgressBar*>();
  QObject::connect(&looks, &QTimer::timeout, &dialog, [&] {
    bar->setMaximum(headway->total > 1 ? headway->total.load() : 0);
    bar->setValue(headway->done);
    dialog.show();
  });
  dialog.setModal(true);
  dialog.show();
  loop.exec();
}

/// Quitting ends every loop, but the other thread still uses what the caller has.
void waitInAnyCase(const std::function<bool()>& isOver, QWidget* window, const QString& label,
                   Headway* headway) {
  constexpr unsigned long kNapMs = 5;
  for (waitUntil(isOver, window, label, headway); !isOver();
       waitUntil(isOver, window, label, headway)) {
    QThread::msleep(kNapMs);
    QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
  }
}

}  // namespace

bool awaitReading(Session& session, QWidget* window, bool allPages) {
  session.finishTyping();
  session.reading().whenDone([] {});
  session.otherPages().goOn();
  Headway headway;
  const auto unread = [&] {
    return allPages ? static_cast<int>(session.otherPages().unread()) : 0;
  };
  headway.total = unread();
  waitUntil(
      [&] {
        headway.done = headway.total - unread();
        return headway.cancelled || (session.reading().isDone() && unread() == 0);
      },
      window, QCoreApplication::translate("Dialogs", "Reading the page…"), &headway);
  return !headway.cancelled;
}

bool awaitErrand(Session& session, QWidget* window, const QString& label,
                 const std::function<void(Errands::Bench&, Headway&)>& work) {
  Headway headway;
  std::optional<bool> succeeded;
  session.background().run(
      &session, true,
      [&](Errands::Bench& bench) {
        work(bench, headway);
        return true;
      },
      [&](std::optional<bool> result) { succeeded = result.has_value(); });
  waitInAnyCase([&] { return succeeded.has_value(); }, window, label, &headway);
  return *succeeded && !headway.cancelled;
}

void awaitUntil(QWidget* window, const QString& label, const std::function<bool()>& isOver) {
  waitInAnyCase(isOver, window, label, nullptr);
}

void awaitWork(QWidget* window, const QString& label, const std::function<void()>& work) {
  std::future<void> result = std::async(std::launch::async, work);
  awaitUntil(window, label,
             [&] { return result.wait_for(std::chrono::seconds(0)) == std::future_status::ready; });
  result.get();
}

bool isOccupied(const QWidget& widget) { return isAwaiting || isBehindDialog(widget); }

}  // namespace olai::ui
