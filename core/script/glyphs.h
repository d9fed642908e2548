#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/script/script.h"

namespace olai {

/// One output of the word network. 0 is the blank between glyphs.
using Glyph = std::uint16_t;
using Glyphs = std::vector<Glyph>;
constexpr Glyph kBlank = 0;

/// The names of every script's glyphs, the blank's first. A symbol such as கி is two glyphs, its
/// letter and its sign, so that a rare pairing is learnt from common ones.
std::vector<std::string> allGlyphNames();

/// Spells one script's symbols in the glyphs of one network.
class GlyphTable {
 public:
  GlyphTable(const Script& script, const std::vector<std::string>& names);

  const Script& script() const { return *script_; }
  /// Empty for a symbol that the network does not know.
  const Glyphs& of(Symbol symbol) const { return bySymbol_[symbol]; }
  /// Empty if it does not know one of them.
  Glyphs of(const Symbols& symbols) const;
  /// The symbol that is this glyph alone.
  std::optional<Symbol> opened(Glyph glyph) const { return opened_[glyph]; }
  /// What `letter` becomes with this sign on it.
  std::optional<Symbol> joined(Symbol letter, Glyph sign) const;
  /// Each sign that the letter takes, and what it then becomes.
  const std::vector<std::pair<Glyph, Symbol>>& signsOn(Symbol letter) const {
    return joins_[letter];
  }
  bool takesSigns(Symbol letter) const { return !joins_[letter].empty(); }
  /// Whether any symbol of the script has the glyph.
  bool uses(Glyph glyph) const { return used_[glyph]; }

 private:
  const Script* script_;
  std::vector<Glyphs> bySymbol_;
  std::vector<std::optional<Symbol>> opened_;
  std::vector<std::vector<std::pair<Glyph, Symbol>>> joins_;
  std::vector<bool> used_;
};

}  // namespace olai
