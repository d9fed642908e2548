#pragma once

#include <string>

#include "core/decode/layout.h"
#include "core/ink/ink.h"
#include "core/script/script.h"
#include "core/training/typeface.h"

namespace olai {

/// Turns a font's letters into pen strokes: shapes for training, tests and example pages that are
/// nobody's handwriting. Not thread-safe.
class FontInk {
 public:
  /// `family` is a fontconfig family name. Throws Error when it is not installed.
  FontInk(const std::string& family, const Script& script);

  /// The family that comes with Olai's package.
  static std::string usualFamily(const Script& script);
  /// The installed families that lessons may use.
  static std::vector<std::string> families(const Script& script);

  /// Centre lines in x-heights, with the baseline at y = 0.
  Ink draw(Symbol form) const;
  /// The same for text that the font may draw as one ligature.
  Ink draw(const std::string& text) const;
  FormMetrics measure(Symbol form) const;
  LayoutModel measure() const;

 private:
  Ink trace(const std::string& text, std::size_t firstGlyph, std::size_t glyphCount) const;

  const Script* script_;
  Typeface face_;
  double baseline_ = 0;
  double xHeight_ = 1;
};

}  // namespace olai
