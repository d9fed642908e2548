#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/formats/ink_file.h"

namespace olai {

/// A .PEN_DOWN or .PEN_UP block. One without points has no trace.
struct UnipenBlock {
  bool penDown = true;
  std::optional<std::size_t> trace;
};

/// One item of a segment's range, such as 3, 3-5 or 3:10-5:2.
struct UnipenSpan {
  std::size_t firstBlock = 0;
  std::size_t lastBlock = 0;
  std::optional<std::size_t> firstPoint;
  std::optional<std::size_t> lastPoint;
};

struct UnipenSegment {
  std::string place;
  std::string level;
  std::string label;
  /// Empty: the segment runs up to the next one of its level.
  std::vector<UnipenSpan> spans;
  /// Its range is "?" and then a quality: it is known to have no ink.
  bool inkless = false;
  std::size_t blocksBefore = 0;
};

/// Parses what follows ".SEGMENT". Throws Error with the cause alone.
UnipenSegment parseUnipenSegment(std::string_view arguments);

/// Adds the segments of one set to the file. Writers disagree on whether pen-up blocks are
/// numbered, so the numbering is the one under which the ranges cover the strokes best.
void resolveUnipenSegments(const std::vector<UnipenSegment>& segments,
                           const std::vector<UnipenBlock>& blocks, InkFile& file,
                           InkBudget& budget);

}  // namespace olai
