#pragma once

#include "core/engine/shape_models.h"

namespace olai {

/// Divides a word into stroke groups, by the lattice or as the papers do, and classifies each.
class GroupEngine final : public Engine {
 public:
  GroupEngine(const ModelStore& store, const EngineOptions& options)
      : Engine(options), language_(store, options), shapes_(store, options, language_) {}

  std::vector<WordReading> read(const Ink& ink, const Context& context) const override;
  SymbolChoices readSymbol(const Ink& ink, const Context& context) const override {
    return shapes_.readSymbol(ink, context);
  }
  OwnHand handOf(const Profile& profile, ScoreCache* cache) const override {
    return shapes_.handOf(profile, cache);
  }
  const LanguageModel* ngram(bool latin) const override;

 private:
  Language language_;
  ShapeModels shapes_;
};

}  // namespace olai
