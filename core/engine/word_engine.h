#pragma once

#include "core/classify/word_network.h"
#include "core/engine/shape_models.h"
#include "core/script/glyphs.h"

namespace olai {

/// The default engine: a network that reads whole words, and the lattice for a second opinion.
class WordEngine final : public Engine {
 public:
  WordEngine(const ModelStore& store, const EngineOptions& options);

  std::vector<WordReading> read(const Ink& ink, const Context& context) const override;
  SymbolChoices readSymbol(const Ink& ink, const Context& context) const override;
  OwnHand handOf(const Profile& profile, ScoreCache* cache) const override;
  const LanguageModel* ngram(bool latin) const override;

  const WordNetwork& network() const { return shipped_.network; }
  const GlyphTable& glyphs() const { return shipped_.glyphs; }
  /// For telling that the ink is in one of them.
  const std::vector<GlyphTable>& otherScripts() const { return shipped_.otherScripts; }
  /// The settings that do not depend on the context.
  const SearchSettings& search() const { return search_; }
  SearchSettings searchIn(const Context& context) const;
  /// Null for a script that has only Latin letters, which the lattice cannot read.
  const ShapeModels* shapes() const { return shapes_.get(); }
  /// Whether the language model knows nearly all running words, as it cannot where they take chains
  /// of endings.
  bool knowsMostWords() const { return !shapes_ && options().language == LanguageKind::Ngram; }

 private:
  struct Shipped {
    Shipped(const WordModel& model, const Script& script);

    WordNetwork network;
    GlyphTable glyphs;
    std::vector<GlyphTable> otherScripts;
  };

  Language language_;
  std::unique_ptr<const LanguageModel> latinLanguage_;
  std::unique_ptr<ShapeModels> shapes_;
  Shipped shipped_;
  SearchSettings search_;
};

/// Whether the script has no letters but Latin ones.
bool isAllLatin(const Script& script);

}  // namespace olai
