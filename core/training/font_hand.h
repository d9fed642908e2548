#pragma once

#include <map>

#include "core/training/composer.h"
#include "core/training/font_ink.h"

namespace olai {

/// Writes text in pen strokes traced from the usual font and gently distorted, for example pages
/// and tests. Not thread-safe.
class FontHand {
 public:
  explicit FontHand(const Script& script);

  /// Letters are `xHeight` high, starting at x = 0 on the baseline y = 0. The same text and seed
  /// give the same ink. Throws Error for text that the script cannot spell.
  Sample word(const std::string& text, double xHeight = 30, std::uint64_t seed = 1);
  Sample forms(const Symbols& forms, double xHeight = 30, std::uint64_t seed = 1);
  /// Words parted by spaces, lines four x-heights apart.
  Ink page(const std::vector<std::string>& lines, double xHeight = 30);

 private:
  const Script& script_;
  FontInk font_;
  LayoutModel layout_;
  std::map<Symbol, Ink> drawn_;
};

}  // namespace olai
