#pragma once

#include "core/engine/word_view.h"

namespace olai {

/// Gives a text that the word network read its symbols: each one's ink, its letter case and its
/// alternatives. Empty if the text does not fit the picture.
std::vector<SymbolReading> symbolsByColumns(const WordEngine& engine, const WordView& view,
                                            const Ink& ink, const Symbols& text);

/// Where the two letters of a ligature such as க்ஷ were written clear of each other, gives each its
/// own symbol.
void partLigatures(const Script& script, const Ink& ink, std::vector<SymbolReading>& symbols);

}  // namespace olai
