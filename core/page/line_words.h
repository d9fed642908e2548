#pragma once

#include "core/page/clean_page.h"
#include "core/page/lines.h"
#include "core/page/span_reader.h"

namespace olai {

/// A word while its page is being read.
struct DraftWord {
  /// Of the clean page.
  Indices strokes;
  WordFrame frame{};
  double along = 0;
  /// The word of Page::held that it holds.
  std::optional<std::size_t> held{};
  /// Set if it is that word again.
  const KnownWord* known = nullptr;
  /// Empty until it has been read, and for a known word.
  std::optional<Candidates> candidates{};

  /// Its candidates come from its place in the line, and a closer look would lose that.
  bool isReadByRule = false;
  bool isReadWithCare = false;
  /// It looks like writing, but any reading of it would be invented.
  bool isUnread = false;
  /// Its letters stand in boxes, and are moved together to be read.
  bool isBoxed = false;

  /// Level.
  Ink inkOn(const CleanPage& page) const;
  /// How it is asked about, but for its pins. The same question is answered only once.
  SpanReader::Question questionOn(const CleanPage& page) const;
};

/// Parts a line at its spaces. The reader has its say in that, and may be null. A mark that opens
/// an item of a list comes with its reading.
std::vector<DraftWord> wordsOfLine(const CleanPage& page, const WrittenLine& line,
                                   SpanReader* reader);

}  // namespace olai
