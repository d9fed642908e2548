#pragma once

#include "core/engine/word_view.h"

namespace olai {

/// Two things that the word network is slow to see, added to its columns.

/// Letters that people write alike, such as ர and ா, lend each other some probability.
void lendToLookalikes(const GlyphTable& table, Columns& columns);
/// A dot on the line with a clear gap to itself is a full stop. The network has learnt to overlook
/// specks, and initials would lose theirs.
void insistOnLoneDots(const GlyphTable& table, const Ink& pixels, Columns& columns);

}  // namespace olai
