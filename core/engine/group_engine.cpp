#include "core/engine/group_engine.h"

#include "core/engine/lattice_reader.h"
#include "core/engine/papers/chain_reader.h"

namespace olai {

std::vector<WordReading> GroupEngine::read(const Ink& ink, const Context& context) const {
  std::vector<WordReading> words = options().segmenter == SegmenterKind::Lattice
                                       ? LatticeReader(shapes_, ink, context).read(context.pins)
                                       : ChainReader(shapes_, ink, context).read(context.pins);
  shapes_.inspect(ink, context, words);
  return words;
}

const LanguageModel* GroupEngine::ngram(bool latin) const {
  return !latin && options().language == LanguageKind::Ngram ? language_.model.get() : nullptr;
}

}  // namespace olai
