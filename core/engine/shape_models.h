#pragma once

#include "core/classify/word_network.h"
#include "core/decode/beam_search.h"
#include "core/engine/context.h"
#include "core/engine/options.h"
#include "core/engine/papers/hmm_search.h"

namespace olai {

/// The network that reads whole words.
struct WordStage {
  WordStage(const WordModel& model, const Script& script);

  WordTrunk trunk;
  WordHead head;
  GlyphTable glyphs;
  /// For telling that the ink is in one of them.
  std::vector<GlyphTable> otherScripts;
  /// The settings that do not depend on the context.
  SearchSettings search;
  /// Whether the language model knows nearly all running words, as it cannot where they take chains
  /// of endings.
  bool knowsMostWords = false;
};

/// A number that no other call gives.
std::uint64_t newIdentity();

/// The loaded models of one Recognizer. Those that its options do not call for are absent.
struct Stages {
  explicit Stages(const EngineOptions& chosen);

  EngineOptions options;
  /// Tells this classifier's entries in a ScoreCache from any other's.
  std::uint64_t identity;
  std::unique_ptr<const Classifier> classifier;
  /// Whether the papers' segmenters may trust the order in which the strokes came.
  TraceOrder order;
  std::vector<SymbolLimits> limits;
  std::unique_ptr<const LanguageModel> language;
  std::unique_ptr<const LanguageModel> latinLanguage;
  std::optional<WordStage> words;
  std::optional<GroupSvms> groupSvms;
  std::optional<Layout> layout;
  std::optional<Experts> experts;
  std::optional<HmmReader> hmm;
  /// The settings that do not depend on the context.
  SearchSettings search;
};

}  // namespace olai
