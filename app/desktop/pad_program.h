#pragma once

#include "ui/learning/learner.h"
#include "ui/session/settings.h"

namespace olai::ui {

/// All that the program asks of the pad, which a build may leave out.

/// Each returns the exit status.
int runPad(Settings& settings, Learner& learner);
int restoreInput();

/// For when the last window has closed.
void quitOnceNothingIsLost();

}  // namespace olai::ui
