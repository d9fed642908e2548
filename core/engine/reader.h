#pragma once

#include <memory>

#include "core/engine/shape_models.h"

namespace olai {

/// One method's reading of one word. The stages, the ink and the context must outlive it.
class Reader {
 public:
  virtual ~Reader() = default;
  /// Best first; the same text may come more than once. Each pin's parts are coalesced.
  virtual std::vector<WordReading> read(const std::vector<Pin>& pins) = 0;
};

/// The reader that the stages' options call for.
std::unique_ptr<Reader> readerFor(const Stages& stages, const Ink& ink, const Context& context);

/// The stages' settings as the context narrows them.
SearchSettings settingsIn(const Context& context, SearchSettings settings);

/// A reading's forms as symbols.
Symbols symbolsOf(const Script& script, const WordReading& word);
void sortByScore(std::vector<WordReading>& words);

}  // namespace olai
