#pragma once

#include "core/engine/word_view.h"

namespace olai {

/// Two things that the word network is slow to see, added to its columns.

/// Letters that people write alike, such as ர and ா, lend each other some probability.
void lendToLookalikes(const GlyphTable& table, Columns& columns);
/// Ink that no glyph accounts for costs something. The network has learnt to overlook specks and
/// ruling, and on a strange hand it overlooks whole letters, and the dots of initials. So where
/// there is ink and no glyph, the blank gives way.
void chargeForUnexplainedInk(const GlyphTable& table, const Ink& pixels, Columns& columns);

}  // namespace olai
