#pragma once

#include "core/engine/engine.h"

namespace olai {

/// What an engine makes of one word's ink. They know nothing of its neighbours, so they can be
/// kept; see Engine::read() for their confidence.
using Candidates = std::vector<WordReading>;

/// With a word list that nothing fits, its entries nearest to what was read freely.
Candidates candidatesOf(const Engine& engine, const Ink& cleanInk, const Context& context);

/// What the writing around a word says of it.
struct Neighbours {
  std::string_view previousWord{};
  /// The chance that the word's ends are spaces and nothing within it is.
  double spacing = 1;
  /// In rising order, the keyOfWord() of the words that are sure elsewhere in the document.
  std::span<const std::uint64_t> sureWords{};
  /// The ink is from a picture, where specks and bits of ruling pass for punctuation.
  bool isTraced = false;
};

/// The same for a text with and without the punctuation around it.
std::uint64_t keyOfWord(std::string_view text);

/// The texts worth offering, each once, best first, with their confidence.
std::vector<WordReading> decode(const Engine& engine, Candidates candidates,
                                const Neighbours& neighbours, const Context& context);

/// The same for the forms of a lone symbol.
std::vector<WordReading> decodeSymbol(Candidates candidates, std::size_t count);

}  // namespace olai
