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

/// How much say reading has against the gaps. All but the weight are in nats.
struct ReadingSay {
  /// How far it can overrule them.
  double margin = 4.5;
  double weight = 0.6;
  double wordBonus = 0;
  /// The most that one gap counts for among the spans within the margin.
  double mostForAGap = 1e9;
  /// A span that is further behind by its rough fit gets no exact one.
  double worthALook = 2.5;
};
/// For a language model that knows nearly every word, and so can tell a word from a part of one.
constexpr ReadingSay kSayOfKnownWords{12, 0.9, 1.5, 3, 8};

/// How well a span reads, in nats.
struct SpanFits {
  std::function<double(const WordSpan&)> exact{};
  /// A cheap guess from the words that the gaps alone give. It may be empty.
  std::function<double(const WordSpan&, const std::vector<WordSpan>& byGaps)> rough{};
};

/// Chooses the line's words by the gaps and by their fits, if there are any. A fit is asked for
/// only where there is a choice.
std::vector<WordSpan> chooseWords(const LinePieces& line, const SpanFits& fits,
                                  const ReadingSay& say = {});

}  // namespace olai
