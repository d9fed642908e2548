#pragma once

#include <QWidget>
#include <functional>

#include "core/script/script.h"

namespace olai::ui {

/// A key for each letter, sign and mark of a script, and for a space. They never take the focus.
/// A sign that is tapped before its consonant waits for that, and is then typed after it.
QWidget* paletteKeys(const Script& script, const std::function<void(const QString&)>& typed);

}  // namespace olai::ui
