#pragma once

#include "core/decode/beam_search.h"
#include "core/decode/hmm_search.h"
#include "core/engine/context.h"
#include "core/engine/options.h"

namespace olai {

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
  std::optional<GroupSvms> groupSvms;
  std::optional<Layout> layout;
  std::optional<Experts> experts;
  std::optional<HmmReader> hmm;
  /// The settings that do not depend on the context.
  SearchSettings search;
};

}  // namespace olai
