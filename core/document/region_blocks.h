#pragma once

#include <span>

#include "core/document/structure.h"

namespace olai {

/// A table's rows, or a figure and its labels, from the region's own lines.
std::vector<Block> blocksOf(const TextRegion& region, std::span<const TextLine> lines);

/// With kUnfilled wherever there is a blank to fill in.
TextLine withBlanks(const TextLine& line);

}  // namespace olai
