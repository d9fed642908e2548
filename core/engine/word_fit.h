#pragma once

#include <span>

#include "core/engine/word_engine.h"

namespace olai {

/// How well the ink reads as one word, by the network alone, in nats that compare between
/// different ink.
float fitOfWord(const WordEngine& engine, const Ink& ink, const Context& context);

/// Some of a word's strokes that stand side by side.
struct WordPart {
  Ink word;
  Indices strokes;
};

/// A guess at the fit of the word that the parts make in a row. It borrows their words' columns, so
/// it costs no pass of the network if the context's cache has those.
float fitOfParts(const WordEngine& engine, std::span<const WordPart> parts, const Context& context);

}  // namespace olai
