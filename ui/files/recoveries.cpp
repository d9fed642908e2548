#include "ui/files/recoveries.h"

#include <QCoreApplication>

#include "core/base/error.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/session/journal_keeper.h"
#include "ui/window/await_reading.h"

namespace olai::ui {
namespace {

class RecoveryOffer {
  Q_DECLARE_TR_FUNCTIONS(RecoveryOffer)

 public:
  static QString waitingText() { return tr("Looking for unsaved work…"); }

  /// Throws Error.
  static bool isTaken(Recovery& found, QWidget* window) {
    const QString name = found.origin.path().empty() ? tr("Untitled") : toQt(found.origin.path());
    const int answer = ask(window,
                           tr("Olai stopped before this page was saved: %1 (words: %2).")
                               .arg(name, QString::number(found.notebook.page().words().size())),
                           {tr("Recover"), tr("Discard"), tr("Later")});
    if (answer == 1) found.discard();
    while (answer == 0 && found.missingPages > 0) {
      const int way = ask(
          window,
          tr("The note's other pages (%2) are not to be found in %1. If that is on a drive that "
             "is away, plug it in and try again.")
              .arg(name, QString::number(found.missingPages)),
          {tr("Try again"), tr("Recover as a new note"), tr("Later")});
      if (way == 1) found.origin = {};
      if (way != 0) return way == 1;
      awaitWork(window, waitingText(), [&] { found.retry(); });
    }
    return answer == 0;
  }
};

}  // namespace

std::vector<Recovery> offerRecoveries(QWidget* window) {
  std::vector<std::string> problems;
  std::vector<Recovery> all;
  awaitWork(window, RecoveryOffer::waitingText(),
            [&, folder = recoveryFolder()] { all = Recovery::findAll(folder, problems); });
  std::vector<Recovery> wanted;
  for (Recovery& found : all) {
    try {
      if (RecoveryOffer::isTaken(found, window)) wanted.push_back(std::move(found));
    } catch (const Error& error) {
      problems.emplace_back(error.what());
    }
  }
  for (const std::string& problem : problems) showProblem(window, toQt(problem));
  return wanted;
}

}  // namespace olai::ui
