#pragma once

#include "core/classify/experts.h"
#include "core/classify/trace_svm.h"
#include "core/decode/layout.h"
#include "core/engine/engine.h"
#include "core/engine/model_store.h"

namespace olai {

/// The language model that the options ask for, with the settings that suit it.
struct Language {
  Language(const ModelStore& store, const EngineOptions& options);

  std::unique_ptr<const LanguageModel> model;
  SearchSettings search;
};

/// What reading a word by its stroke groups needs. What the options do not call for is absent.
struct ShapeModels {
  /// The language must outlive it.
  ShapeModels(const ModelStore& store, const EngineOptions& chosen, const Language& language);
  ShapeModels(const ShapeModels&) = delete;

  Engine::SymbolChoices readSymbol(const Ink& ink, const Context& context) const;
  OwnHand handOf(const Profile& profile, ScoreCache* cache) const;
  /// If the context has an inspection, adds the papers' first groups, unless the reading has, and
  /// what the experts say of the best word.
  void inspect(const Ink& ink, const Context& context, const std::vector<WordReading>& words) const;

  EngineOptions options;
  /// Tells this classifier's entries in a ScoreCache from any other's.
  std::uint64_t identity = newIdentity();
  std::unique_ptr<const Classifier> classifier;
  /// Whether the papers' segmenters may trust the order in which the strokes came.
  TraceOrder order;
  std::vector<SymbolLimits> limits;
  std::optional<GroupSvms> groupSvms;
  std::optional<Layout> layout;
  std::optional<Experts> experts;
  /// The settings that do not depend on the context.
  SearchSettings search;
};

}  // namespace olai
