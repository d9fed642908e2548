#pragma once

#include <string>

#include "core/engine/recognizer.h"
#include "core/script/glyphs.h"

namespace olai {

/// What the word network saw in a word's ink, column by column, with only the likelier glyphs of
/// each. It holds all that is needed to tell how well any text fits that ink. Empty if the
/// recognizer reads no whole words.
std::string likelyGlyphsOf(const Ink& word, double letterHeight, const Recognizer& recognizer);

/// A text, ready to be held against such glyphs.
class InkFit {
 public:
  /// `key` is a searchKeyOf().
  explicit InkFit(const std::string& key);

  /// In nats: how much worse the text explains the start of the ink than the best glyphs do. Empty
  /// if that is too much for the ink to be this text.
  std::optional<double> costOn(std::string_view likelyGlyphs) const;

 private:
  Glyphs glyphs_;
  int limit_ = 0;
};

}  // namespace olai
