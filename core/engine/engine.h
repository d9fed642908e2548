#pragma once

#include <memory>

#include "core/decode/search_settings.h"
#include "core/engine/context.h"
#include "core/engine/options.h"
#include "core/engine/profile.h"

namespace olai {

/// What Recognizer::stages() has always handed out.
struct Stages {};

/// One method of reading, with the models that it needs. Its ink is clean and not empty. It is
/// thread-safe.
class Engine : public Stages {
 public:
  explicit Engine(EngineOptions options);
  virtual ~Engine() = default;

  const EngineOptions& options() const { return options_; }
  const Script& script() const { return *options_.script; }
  /// Tells this engine's entries in a cache from any other's.
  std::uint64_t identity() const { return identity_; }

  /// A word's readings, whatever its neighbours are; the same text may come more than once. In the
  /// place of its confidence each has how well it explains the ink, from 0 to 1. See decoder.h.
  virtual std::vector<WordReading> read(const Ink& ink, const Context& context) const = 0;

  struct SymbolChoices {
    /// Each form after its score.
    std::vector<std::pair<float, Symbol>> forms;
    float legibility = 1;
  };
  virtual SymbolChoices readSymbol(const Ink& ink, const Context& context) const = 0;

  /// The profile's letters as this engine sees them.
  virtual OwnHand handOf(const Profile& /*profile*/, ScoreCache* /*cache*/) const { return {}; }
  /// The n-gram of the script's own letters or of Latin ones; null if it reads by none.
  virtual const LanguageModel* ngram(bool /*latin*/) const { return nullptr; }

 private:
  EngineOptions options_;
  std::uint64_t identity_;
};

/// A number that no other call gives.
std::uint64_t newIdentity();

/// An engine's settings as the context narrows them.
SearchSettings settingsIn(const Context& context, SearchSettings settings);

/// A reading's forms as symbols.
Symbols symbolsOf(const Script& script, const WordReading& word);

void sortByScore(std::vector<WordReading>& words);

}  // namespace olai
