#pragma once

#include <functional>

#include "core/base/system.h"
#include "core/reading/page_reading.h"

namespace olai {

/// A count of hits among tries.
struct Rate {
  std::size_t hits = 0;
  std::size_t tries = 0;

  void add(bool hit) {
    hits += hit ? 1 : 0;
    ++tries;
  }
  void add(const Rate& other) { *this = {hits + other.hits, tries + other.tries}; }
  double percent() const {
    return tries == 0 ? 0 : 100.0 * static_cast<double>(hits) / static_cast<double>(tries);
  }
};

struct Evaluation {
  struct Miss {
    std::size_t sample;
    TranscriptLine read;
  };

  struct Page {
    std::string name;
    Rate words;
    std::size_t linesFound;
    std::size_t linesWritten;
  };

  /// Of samples, or of the words of pages.
  Rate top1;
  Rate top5;
  /// True symbols less the edit distance, of the true symbols.
  Rate symbols;
  /// Symbols whose strokes were grouped as in the file, and words with every symbol so.
  Rate groups;
  Rate wholeWordsGrouped;
  /// Punctuation aside, by the longest common subsequence; then letter case aside too.
  Rate words;
  Rate wordsCaseAside;
  /// Of the words that a file marks inside its lines or pages, those found with just their strokes.
  Rate wordsFound;
  std::vector<Page> pages;
  /// Of what was right, how much was shown as sure.
  Rate rightAndSure;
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
  bool live = false;
  bool careful = true;
  /// If set, the hand of each file of pages is learnt from its own readings, and from this profile.
  const Profile* adaptsWith = nullptr;
  /// It is then learnt from all the files together.
  bool isOneHand = false;
};

Evaluation evaluate(const Recognizer& recognizer, const std::vector<Sample>& samples,
                    const EvaluationSettings& settings = {});

/// Spellings that the pen cannot tell apart, such as மெளனம் and மௌனம், come out the same.
std::string folded(const Script& script, const std::string& text);

}  // namespace olai
