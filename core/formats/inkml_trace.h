#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/formats/ink_file.h"

namespace olai {

/// One channel of an InkML trace format, with the state of its difference coding.
struct InkMlChannel {
  /// Null for a channel that is no part of a point.
  double Point::*target = nullptr;
  double scale = 1;
  /// For time: the moment that it counts from, if the channel names one.
  std::optional<double> origin{};
  bool intermittent = false;
  /// The channel S, which says whether the pen touches.
  bool tipSwitch = false;
  /// 0 for explicit values, 1 and 2 for first and second differences.
  int order = 0;
  double value = 0;
  double velocity = 0;
  double acceleration = 0;
  bool started = false;
};

struct InkMlPoints {
  Stroke points;
  /// For each point, false if the tip switch says that the pen is up.
  std::vector<bool> touching;
  /// Whether some point lacked a value other than X and Y, or had more than the format names.
  bool valuesMissing = false;
  bool valuesLeftOver = false;
};

/// Parses a trace's text, and leaves the channels ready for a trace that continues it.
/// Throws Error with the cause alone.
InkMlPoints parseInkMlTrace(std::string_view text, std::vector<InkMlChannel>& channels);

}  // namespace olai
