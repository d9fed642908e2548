#pragma once

#include "core/ink/brush.h"
#include "core/picture/plane.h"
#include "core/script/script.h"

namespace olai::test {

/// How a sheet is written on.
struct PaperLook {
  /// For each unit of the ink.
  double pixels = 1;
  const char* ink = "#2438a0";
  unsigned paper = 0xf4f1e6;
  bool ruled = false;
  bool squared = false;
  /// The same writing, mirrored and faint, as from the other side.
  bool showsThrough = false;
};
/// The ink on a sheet of this size, in the ink's units.
Picture paperWith(const Ink& ink, const Box& sheet, const PaperLook& look = {});

/// The sheet lying within these corners of a wooden desk, in uneven light and with a camera's
/// noise.
Picture onDesk(const Picture& sheet, const Quad& corners, int width, int height);

/// Lines of font ink, 30 units high, on a sheet of 900 by 620.
Picture paperSaying(const std::vector<std::string>& lines, const PaperLook& look = {},
                    const Script& script = tamil());

}  // namespace olai::test
