#pragma once

#include "core/classify/ctc.h"
#include "core/decode/text_scorer.h"
#include "core/script/beginning.h"

namespace olai {

struct GlyphReading {
  Symbols symbols;
  /// By the network alone, in nats.
  float inkScore = 0;
  /// Finished.
  TextState text{};

  float score() const { return inkScore + text.score; }
};

/// The likeliest words in the network's columns, best first: a beam search over prefixes, each
/// summed over its alignments. Of the settings it heeds the text's, and `beam`, `results`,
/// `alternatives` (glyphs tried in a column), `margin` and those after them. The glyphs of a
/// beginning are tried in every column, whatever their odds.
std::vector<GlyphReading> searchColumns(const Columns& columns, const GlyphTable& table,
                                        const SearchSettings& settings);

}  // namespace olai
