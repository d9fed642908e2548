#pragma once

#include "core/formats/ink_file.h"

namespace olai {

/// The stretches of pen strokes that no later eraser stroke covers, in the file's order.
std::vector<TraceRange> unerasedRanges(const InkFile& file);

/// The strokes of one page that are writing, and the trace that each came from.
struct PageInk {
  Ink ink;
  Indices traces;
};
std::vector<PageInk> pagesOf(const InkFile& file);

/// Whether the file's segments, and not its pages, are what is read.
bool isReadBySegment(const InkFile& file, bool symbols = false);

/// Sentences that count the strokes which reading the file leaves out.
std::vector<std::string> unreadInk(const InkFile& file, bool symbols = false);

}  // namespace olai
