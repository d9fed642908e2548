#pragma once

#include "core/picture/plane.h"

namespace olai {

/// A straight run of about `length` pixels, one `step` after another.
struct Run {
  Point step;
  int length = 1;
};

/// Each pixel becomes the least, or the greatest, of the run that is centred on it.
Plane eroded(Plane plane, const Run& run);
Plane dilated(Plane plane, const Run& run);
/// Keeps of what is bright only that into which the run fits.
Plane opened(Plane plane, const Run& run);
/// Fills what is dark, unless the run fits into it.
Plane closed(Plane plane, const Run& run);

/// The same with a square of so many pixels a side.
Plane eroded(Plane plane, int side);
Plane dilated(Plane plane, int side);
Plane closed(Plane plane, int side);

/// A Gaussian blur with this deviation in pixels.
Plane blurred(const Plane& plane, double deviation);

}  // namespace olai
