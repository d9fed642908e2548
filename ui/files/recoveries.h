#pragma once

#include "core/formats/recovery.h"

class QWidget;

namespace olai::ui {

/// Asks about each note that a crash left behind, and returns those that the user wants back. One
/// that lacks pages has no origin, so that it is never saved over the file that has them.
std::vector<Recovery> offerRecoveries(QWidget* window);

}  // namespace olai::ui
