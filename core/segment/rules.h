#pragma once

#include "core/ink/ink.h"

namespace olai {

/// The strokes of a word that are lines and not letters: underlines, and edges or corners of the
/// box that it was written in.
Indices rulesOf(const Ink& word);

}  // namespace olai
