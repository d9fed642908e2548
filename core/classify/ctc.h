#pragma once

#include <span>
#include <vector>

#include "core/script/glyphs.h"

namespace olai {

/// What the word network says of a picture: each glyph's probability in each column.
struct Columns {
  std::size_t count = 0;
  std::size_t glyphs = 0;
  /// [column][glyph]
  std::vector<float> values{};

  float* at(std::size_t column) { return values.data() + column * glyphs; }
  const float* at(std::size_t column) const { return values.data() + column * glyphs; }
};

/// The columns in which a glyph is expected, ends included.
struct ColumnSpan {
  double first = 0;
  double last = 1e9;
};

/// The score of a text that needs more columns than there are.
constexpr float kNoAlignment = -1000;

/// The log probability of the text, summed over its alignments, after Graves and others
/// (Connectionist temporal classification).
float textScore(const Columns& columns, const Glyphs& text);

/// Turns the probabilities into the gradient of minus textScore() by the logits, and returns that
/// score. `spans`, if not empty, has one for each glyph, and alignments outside them count little.
float toGradient(Columns& columns, const Glyphs& text, std::span<const ColumnSpan> spans = {});

/// The column at the centre of each glyph; empty if the text does not fit.
std::vector<double> glyphPlaces(const Columns& columns, const Glyphs& text);

}  // namespace olai
