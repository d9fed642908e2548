#pragma once

#include "core/layout/region.h"
#include "core/page/span_reader.h"

namespace olai {

struct LineAsRead {
  struct Entry {
    /// Clean and level.
    Ink ink;
    double letterHeight = 0;
    /// Null if it has no reading.
    const WordReading* best = nullptr;
  };

  Box box;
  std::vector<Entry> words;
};

/// False for a word list, digits or one of the papers' engines, where much is illegible anyway.
bool mayReadOtherScripts(const SpanReader& reader);

/// The lines, of those in reading order, that read far better in another script. A page that is all
/// in another has none: its own script is then the thing to change.
std::vector<Region> foreignPassagesAmong(const std::vector<LineAsRead>& lines, SpanReader& reader);

/// That of the smallest region around the middle of the box; null if that has none, or is none.
const Script* scriptAt(const Box& box, const std::vector<Region>& regions);

/// Symbols are forms of one script, so readings that stand in a page of another keep only their
/// text.
std::vector<WordReading> asForeignText(std::vector<WordReading> readings);

}  // namespace olai
