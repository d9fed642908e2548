#pragma once

#include "core/picture/plane.h"

namespace olai {

/// Takes out of a plane of darkness the thin, nearly level or upright lines that are at least
/// `shortest` pixels long. Writing that crosses one, or is darker and lies along it, stays.
Plane withoutRuling(Plane darkness, int shortest);

}  // namespace olai
