#pragma once

#include "core/classify/classifier.h"
#include "core/decode/reading.h"
#include "core/decode/search_settings.h"
#include "core/segment/lattice.h"

namespace olai {

/// Finds the best words through a lattice, best first. `scores` has an entry for each group, and
/// groups whose entry is empty are not read. On a single path with a bigram this is Viterbi's
/// algorithm: each language state keeps its best paths.
std::vector<WordReading> searchLattice(const Script& script, const Lattice& lattice,
                                       const std::vector<Scores>& scores,
                                       const SearchSettings& settings);

}  // namespace olai
