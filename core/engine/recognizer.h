#pragma once

#include <functional>
#include <memory>

#include "core/engine/context.h"
#include "core/engine/options.h"
#include "core/engine/profile.h"

namespace olai {

class Engine;
class WordEngine;
struct Stages;

/// Ink in, ranked words out. Every method is thread-safe, and copies share their models.
class Recognizer {
 public:
  /// Loads the models. Throws Error when one is missing or damaged.
  explicit Recognizer(const EngineOptions& options = {});

  /// The readings of one word, best first; none when there is no ink or nothing fits.
  std::vector<WordReading> recognize(const Ink& word, const Context& context = {}) const;
  /// Reads all the ink as one form.
  std::vector<WordReading> recognizeSymbol(const Ink& symbol, const Context& context = {}) const;
  /// Divides the ink among the symbols of a text that is known to be right.
  std::optional<WordReading> align(const Ink& word, const std::string& text) const;

  bool readsWholeWords() const;
  /// How well the ink reads as one word, in nats that compare between different ink. It costs far
  /// less than recognize(). Empty unless readsWholeWords().
  std::optional<float> fit(const Ink& word, const Context& context = {}) const;
  /// A profile's written words take seconds to learn, and are left out if `giveUp` says so.
  PersonalLayer personalise(const Profile& profile, ScoreCache* cache = nullptr) const {
    return personalise(profile, cache, {});
  }
  PersonalLayer personalise(const Profile& profile, ScoreCache* cache,
                            const std::function<bool()>& giveUp) const;
  /// For the rest of core/; these types are not public. The second is null unless
  /// readsWholeWords().
  const Engine& engine() const { return *engine_; }
  const WordEngine* wordEngine() const;
  const Stages& stages() const;
  const EngineOptions& options() const;
  const Script& script() const { return *options().script; }

 private:
  std::shared_ptr<const Engine> engine_;
};

}  // namespace olai
