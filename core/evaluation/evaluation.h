#pragma once

#include <functional>

#include "core/formats/transcribe.h"

namespace olai {

/// A count of hits among tries.
struct Rate {
  std::size_t hits = 0;
  std::size_t tries = 0;

  void add(bool hit) {
    hits += hit ? 1 : 0;
    ++tries;
  }
  double percent() const {
    return tries == 0 ? 0 : 100.0 * static_cast<double>(hits) / static_cast<double>(tries);
  }
};

struct Evaluation {
  struct Miss {
    std::size_t sample;
    TranscriptLine read;
  };

  Rate top1;
  Rate top5;
  /// True symbols less the edit distance, of the true symbols.
  Rate symbols;
  /// Symbols whose strokes were grouped as in the file, and words with every symbol so.
  Rate groups;
  Rate wholeWordsGrouped;
  /// Of all samples, and how many of those were right.
  Rate sure;
  Rate sureAndRight;
  /// By true symbol and read symbol, most frequent first.
  std::vector<std::pair<std::size_t, std::pair<std::string, std::string>>> confusions;
  std::vector<Miss> misses;
  /// Processor time for each sample, in rising order.
  std::vector<double> milliseconds;

  double meanMilliseconds() const;
  double millisecondsAt(double share) const;
};

struct EvaluationSettings {
  Context context{};
  bool symbols = false;
  unsigned threads = 0;
  /// Called from any thread with the number of samples done.
  std::function<void(std::size_t)> progress{};
};

Evaluation evaluate(const Recognizer& recognizer, const std::vector<Sample>& samples,
                    const EvaluationSettings& settings = {});

}  // namespace olai
