#pragma once

#include "core/engine/engine.h"
#include "core/engine/model_store.h"
#include "core/engine/papers/hmm_search.h"

namespace olai {

/// Reads the words of a list, after Bharath and Madhvanath. It heeds no pins.
class HmmEngine final : public Engine {
 public:
  HmmEngine(const ModelStore& store, const EngineOptions& options)
      : Engine(options),
        hmm_(store.load<HmmModel>([&](const auto& model) { return HmmReader(model, script()); })) {}

  /// Precondition: the context has a word list.
  std::vector<WordReading> read(const Ink& ink, const Context& context) const override {
    return hmm_.readWord(ink, *context.lexicon, 2 * context.candidates);
  }
  SymbolChoices readSymbol(const Ink& ink, const Context& /*context*/) const override {
    return {hmm_.readSymbol(ink)};
  }

 private:
  HmmReader hmm_;
};

}  // namespace olai
