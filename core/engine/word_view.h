#pragma once

#include <memory>

#include "core/engine/word_engine.h"

namespace olai {

/// What the word network makes of one word's ink.
struct WordView {
  /// In the pixels of its picture, point for point.
  Ink pixels;
  /// A capital's probability is counted with its small letter's.
  Columns columns;
  /// [column][letter]: the capital's share of that.
  std::vector<float> capitals;
  /// As the network gave them, which the careful pass starts from. Empty after that pass.
  Columns firstLook;

  /// Precondition: there is ink.
  static std::shared_ptr<const WordView> of(const WordEngine& engine, const Ink& ink,
                                            const Context& context);
};

/// The glyphs of the symbols in small letters and in their usual order; empty if one is unknown.
Glyphs plainGlyphs(const GlyphTable& table, Symbols symbols);
/// The log probability of the likeliest glyph in every column, which no text much exceeds.
float bestPathScore(const Columns& columns);
/// The script that most of the ink is in, if that is not the table's own or English.
const Script* foreignScriptIn(const WordView& view, const WordEngine& engine);

}  // namespace olai
