#pragma once

#include "core/reading/page_reading.h"
#include "core/reading/reader.h"

namespace olai {

/// Reads all the pages, learns their hand from what it read, and reads them again with that. They
/// are in one hand, and in the reader's script.
std::vector<PageReading> readInOneHand(std::vector<FilePage> pages, const Reader& reader,
                                       const ReadingMode& mode);

}  // namespace olai
