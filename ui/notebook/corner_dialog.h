#pragma once

#include <QImage>
#include <optional>

#include "core/ink/quad.h"

class QWidget;

namespace olai::ui {

/// Lets the user drag the corners of the sheet in a picture. Empty when cancelled.
std::optional<Quad> askCorners(QWidget* window, const QImage& picture, const Quad& corners);

}  // namespace olai::ui
