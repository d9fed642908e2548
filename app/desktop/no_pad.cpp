#include <QApplication>
#include <iostream>

#include "app/desktop/pad_program.h"

namespace olai::ui {

int runPad(Settings& /*settings*/, Learner& /*learner*/) {
  std::cerr << "olai: this build has no pad\n";
  return 2;
}

int restoreInput() { return 0; }

void quitOnceNothingIsLost() { QApplication::quit(); }

}  // namespace olai::ui
