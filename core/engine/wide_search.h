#pragma once

#include "core/decode/glyph_search.h"

namespace olai {

/// So many candidates come from the usual search; more, from the wide one.
constexpr std::size_t kUsualCandidates = 5;

/// Far more of the words that the columns may hold than the usual search keeps, in about ten times
/// as long. They are best first, and differ in more than punctuation, but for the first few. If the
/// best is Latin, the script's own are there too. `beginning` may be null.
std::vector<GlyphReading> searchWidely(const Columns& columns, const GlyphTable& table,
                                       SearchSettings settings, const Beginning* beginning);

/// The same with a few words for each letter that may come next after the beginning.
std::vector<GlyphReading> searchNextLetters(const Columns& columns, const GlyphTable& table,
                                            SearchSettings settings, const Beginning* beginning);

/// The symbols without their punctuation.
Symbols withoutPunctuation(const Script& script, Symbols symbols);
bool hasLatin(const Script& script, const Symbols& symbols);

}  // namespace olai
