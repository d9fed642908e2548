#pragma once

#include "core/ink/ink.h"
#include "core/script/script.h"

namespace olai {

/// The log probability of a form that a classifier does not know.
constexpr float kImpossible = -40;

struct Scores {
  /// One for each of the script's forms. What they leave of 1 is "not a symbol".
  std::vector<float> logProbabilities;
  /// A unit vector that is near those of like shapes; empty if the classifier has none.
  std::vector<float> embedding{};

  Symbol best() const;
  /// The likeliest forms, best first, down to `margin` nats below the best.
  Symbols ranked(std::size_t count, float margin = -kImpossible) const;
  /// The probability that the ink is a symbol at all.
  float legibility() const;
};

/// Stroke group to ranked forms. Thread-safe.
class Classifier {
 public:
  virtual ~Classifier() = default;
  /// Precondition: the group has ink. For `minExtent`, see rasterise().
  virtual Scores classify(const Ink& group, double minExtent) const = 0;
};

/// The form for each of a model's class names. Throws Error for a name that the script lacks.
Symbols formsNamed(const Script& script, const std::vector<std::string>& names);

/// Lets each form borrow from the forms that people write for it.
void addLookalikes(const Script& script, Scores& scores);

}  // namespace olai
