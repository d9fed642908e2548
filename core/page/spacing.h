#pragma once

#include <functional>

#include "core/page/gaps.h"

namespace olai {

/// The pieces [first, end) of a line, as one word.
struct WordSpan {
  std::size_t first = 0;
  std::size_t end = 0;
  /// How likely it is that both its ends are spaces and nothing within it is.
  double certainty = 1;
};

/// The spans that geometry puts at most `margin` nats behind its own choice, in order of their
/// ends.
std::vector<WordSpan> likelySpans(const LinePieces& line, double margin);

/// Chooses the line's words by the gaps and by `fit`, which says in nats how well a span reads. It
/// is asked only where there is a choice, and may be empty.
std::vector<WordSpan> chooseWords(const LinePieces& line,
                                  const std::function<double(const WordSpan&)>& fit);

}  // namespace olai
