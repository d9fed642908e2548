#pragma once

#include <string>
#include <string_view>

#include "core/formats/ink_file.h"

namespace olai {

/// One channel of an InkML trace format, with the state of its difference coding.
struct InkMlChannel {
  /// Null for a channel that Olai has no use for.
  double Point::*target = nullptr;
  double scale = 1;
  double offset = 0;
  bool intermittent = false;

  /// 0 for explicit values, 1 and 2 for first and second differences.
  int order = 0;
  double value = 0;
  double velocity = 0;
  double acceleration = 0;
  bool started = false;
};

/// Parses a trace's text, and leaves the channels ready for a trace that continues it.
/// Throws Error with the cause alone.
Stroke parseInkMlTrace(std::string_view text, std::vector<InkMlChannel>& channels,
                       InkBudget& budget);

}  // namespace olai
