#pragma once

#include <cstdint>

#include "core/script/script.h"

namespace olai {

/// The score of what a model rules out.
constexpr float kRuledOut = -1e6F;

/// Owned by the caller, so that one model serves any number of searches at once.
struct LanguageState {
  /// Two states with equal contexts score the next symbols alike.
  std::uint64_t context = 0;
  std::uint64_t wordHash = 0;
  float wordScore = 0;
};

/// Natural-log probabilities of the symbols of one word.
class LanguageModel {
 public:
  virtual ~LanguageModel() = default;

  virtual LanguageState start() const { return {}; }
  /// Precondition: `symbol` is no compound form.
  virtual float score(const LanguageState& in, Symbol symbol, LanguageState& out) const = 0;
  /// The score of ending the word here.
  virtual float finish(const LanguageState& /*in*/) const { return 0; }

  /// Whether the word is on the model's list, if it has one.
  virtual bool knows(const Symbols& /*word*/) const { return false; }
  /// How much likelier the word is straight after `previous` than elsewhere, in nats.
  virtual float affinity(const Symbols& /*previous*/, const Symbols& /*word*/) const { return 0; }

  float scoreWord(const Symbols& symbols) const {
    LanguageState state = start();
    float total = 0;
    for (const Symbol symbol : symbols) total += score(LanguageState(state), symbol, state);
    return total + finish(state);
  }
};

class NoLanguage final : public LanguageModel {
 public:
  float score(const LanguageState& /*in*/, Symbol /*symbol*/, LanguageState& out) const override {
    out = {};
    return 0;
  }
};

}  // namespace olai
