#pragma once

#include <cstdint>

#include "core/ink/ink.h"

namespace olai {

/// What a model that reads x-y sequences was trained on, and so how it treats its input.
struct TraceOrder {
  /// A value of `retraced` for the SVM alone: it reads a directionMap(), and no trace.
  static constexpr std::uint8_t kMapped = 2;

  std::uint8_t retraced = 1;

  Ink apply(const Ink& ink) const;
  static void fields(auto& io, auto& self) { io(self.retraced); }
};

/// Draws the ink, thins it and walks it in one canonical order, so that the result depends on the
/// shape and not on how the pen made it: clockwise round the outside of each connected figure from
/// its lower right, large figures from left to right and then the marks. A walk that chooses its
/// way at junctions is far less steady, as one wrong turn reorders all that follows.
Ink retrace(const Ink& ink);

}  // namespace olai
