#pragma once

#include <array>
#include <optional>

#include "core/formats/xml.h"
#include "core/ink/ink.h"

namespace olai {

/// The millimetres in one step of a channel, by its units and its source's resolution. Without a
/// known unit, the step is still comparable with the other axis's. Empty if the file says neither.
struct ChannelStep {
  double length;
  bool physical;
};
std::optional<ChannelStep> stepOf(pugi::xml_node channel, pugi::xml_node source);

/// Milliseconds since 1970 for an XML date and time; empty if it is none.
std::optional<double> parseDateTime(const std::string& text);

/// A canvas transform: the rows for x and y, each with its shift last.
struct CanvasMap {
  std::array<double, 6> terms{1, 0, 0, 0, 1, 0};

  void apply(Point& point) const;
  /// Empty for a mapping that is not affine in x and y.
  static std::optional<CanvasMap> of(pugi::xml_node canvasTransform);
};

}  // namespace olai
