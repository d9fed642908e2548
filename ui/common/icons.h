#pragma once

#include <QIcon>

namespace olai::ui {

/// A line drawing in the theme's text colour, so that it needs no icon theme. Null for an unknown
/// name.
QIcon drawnIcon(const QString& name);

}  // namespace olai::ui
