#include "core/engine/reader.h"

#include "core/base/error.h"
#include "core/engine/expert_reader.h"
#include "core/engine/lattice_reader.h"
#include "core/engine/network_reader.h"
#include "core/engine/papers/chain_reader.h"

namespace olai {
namespace {

class HmmWordReader final : public Reader {
 public:
  HmmWordReader(const HmmReader& hmm, const Ink& ink, const Context& context)
      : hmm_(hmm), ink_(ink), context_(context) {}

  std::vector<WordReading> read(const std::vector<Pin>& /*pins*/) override {
    return hmm_.readWord(ink_, *context_.lexicon, 2 * context_.candidates);
  }

 private:
  const HmmReader& hmm_;
  const Ink& ink_;
  const Context& context_;
};

}  // namespace

std::unique_ptr<Reader> readerFor(const Stages& stages, const Ink& ink, const Context& context) {
  if (stages.hmm) return std::make_unique<HmmWordReader>(*stages.hmm, ink, context);
  std::unique_ptr<Reader> reader;
  if (stages.words) {
    reader = std::make_unique<NetworkReader>(stages, ink, context);
  } else if (stages.options.segmenter == SegmenterKind::Lattice) {
    reader = std::make_unique<LatticeReader>(stages, ink, context);
  } else {
    reader = std::make_unique<ChainReader>(stages, ink, context);
  }
  if (!stages.experts) return reader;
  return std::make_unique<ExpertReader>(std::move(reader), *stages.experts, ink, context);
}

SearchSettings settingsIn(const Context& context, SearchSettings settings) {
  settings.numeric = context.digitsOnly;
  settings.allowUnfinished = context.beingWritten;
  settings.results = std::max(settings.results, context.candidates);
  settings.lexicon = context.lexicon;
  if (context.personal != nullptr) settings.ownWords = &context.personal->words;
  if (settings.lexicon != nullptr || settings.numeric) settings.symbolBonus = 0;
  return settings;
}

Symbols symbolsOf(const Script& script, const WordReading& word) {
  Symbols symbols;
  for (const SymbolReading& symbol : word.symbols) {
    const Symbols& spelt = script.form(symbol.form).symbols;
    symbols.insert(symbols.end(), spelt.begin(), spelt.end());
  }
  return symbols;
}

void sortByScore(std::vector<WordReading>& words) {
  std::stable_sort(words.begin(), words.end(),
                   [](const auto& a, const auto& b) { return a.score > b.score; });
}

}  // namespace olai
