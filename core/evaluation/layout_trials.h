#pragma once

#include "core/evaluation/evaluation.h"
#include "core/reading/page_reading.h"
#include "core/training/made_pages.h"

namespace olai {

/// Whether finding regions alone, with nothing read, gives the page's words in their order, and
/// its table with its rows and columns. A form may come out as a table; no other text may.
bool isLaidOutRightly(const MadePage& page, MadeLayout layout, bool isTraced);

struct LayoutScore {
  /// Right and in order.
  Rate words;
  /// With the right rows and columns.
  Rate tables;
  /// With just the right text.
  Rate cells;

  void add(const LayoutScore& other);
};

/// Of the pages that were read in what was made as one.
LayoutScore layoutScoreOf(const MadePage& made, const std::vector<WrittenText>& read);

std::vector<WrittenText> readAsInk(const MadePage& page, const Recognizer& recognizer);
std::vector<WrittenText> readAsPhoto(const Picture& photo, const Recognizer& recognizer);

}  // namespace olai
