#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/base/files.h"
#include "core/script/script.h"

namespace olai {

enum class EngineKind { Default, Paper, Hmm };
enum class SegmenterKind { Lattice, Overlap, Feedback };
enum class ClassifierKind { Network, Svm, TwoDpca };
enum class LanguageKind { Ngram, None, Unigram, Biclass, Bigram, PrefixTree };

/// The names that the command line and the settings use.
const std::map<std::string, EngineKind>& engineNames();
const std::map<std::string, SegmenterKind>& segmenterNames();
const std::map<std::string, ClassifierKind>& classifierNames();
const std::map<std::string, LanguageKind>& languageNames();

/// Which stages make up a Recognizer.
struct EngineOptions {
  const Script* script = &tamil();
  /// The HMM takes the place of all three stages.
  bool hmm = false;
  SegmenterKind segmenter = SegmenterKind::Lattice;
  ClassifierKind classifier = ClassifierKind::Network;
  LanguageKind language = LanguageKind::Ngram;
  bool experts = false;
  /// The papers' beta. Unset, each language model has its own.
  std::optional<float> languageWeight{};
  /// Paths kept in the search. With 0, each language model has its own number, which for the
  /// prefix tree is the paper's 1.
  int beam = 0;
  /// A folder takes the place of the shipped models; a file, of the one of its kind.
  std::vector<Path> models{};
  /// Whether words on a Tamil or Kannada page may be in Latin letters.
  bool english = true;

  static EngineOptions preset(EngineKind engine, const Script& script);
  bool operator==(const EngineOptions&) const = default;
};

}  // namespace olai
