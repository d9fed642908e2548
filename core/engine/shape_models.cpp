#include "core/engine/shape_models.h"

#include <algorithm>
#include "core/classify/network.h"
#include "core/classify/reviewed.h"
#include "core/engine/group_scorer.h"
#include "core/engine/model_store.h"
#include "core/engine/papers/bigrams.h"
#include "core/engine/papers/chain_reader.h"
#include "core/engine/papers/two_dpca.h"
#include "core/ink/cleaning.h"
#include "core/ink/geometry.h"
#include "core/language/ngram.h"

namespace olai {
namespace {

std::unique_ptr<const Classifier> loadNetworks(const ModelStore& store, const Script& script) {
  const auto build = [&](const NetworkModel& model) {
    return std::make_unique<Network>(model, script);
  };
  auto network = store.load<NetworkModel>(build);
  if (store.leavesOut<ReviewModel>()) return network;
  return std::make_unique<Reviewed>(std::move(network), store.load<ReviewModel>(build));
}

void loadClassifier(const ModelStore& store, ShapeModels& shapes) {
  const Script& script = *shapes.options.script;
  switch (shapes.options.classifier) {
    case ClassifierKind::Network:
      shapes.classifier = loadNetworks(store, script);
      break;
    case ClassifierKind::Svm:
      shapes.classifier = store.load<TraceSvmModel>([&](const auto& model) {
        shapes.order = model.order;
        return std::make_unique<TraceSvm>(model, script);
      });
      break;
    case ClassifierKind::TwoDpca:
      shapes.classifier = store.load<TwoDpcaModel>([&](auto model) {
        shapes.order = model.order;
        return std::make_unique<TwoDpca>(std::move(model), script);
      });
  }
}

std::unique_ptr<const LanguageModel> paperLanguage(LanguageKind kind, const CorpusCounts& counts,
                                                   const Script& script) {
  if (kind == LanguageKind::PrefixTree) return std::make_unique<PrefixTree>(counts, script);
  const auto make = kind == LanguageKind::Unigram  ? SymbolTable::unigram
                    : kind == LanguageKind::Bigram ? SymbolTable::bigram
                                                   : SymbolTable::biclass;
  return std::make_unique<SymbolTable>(make(counts, script));
}

std::vector<SymbolLimits> limitsByForm(const LimitsModel& model, const Script& script) {
  // A form that the training set lacks is never split for its limits.
  std::vector<SymbolLimits> limits(script.forms().size(), {1e6F, 1, 1});
  const Symbols forms = formsNamed(script, model.classes);
  for (std::size_t i = 0; i < forms.size(); ++i) limits[forms[i]] = model.limits[i];
  return limits;
}

}  // namespace

Language::Language(const ModelStore& store, const EngineOptions& options) {
  const Script& script = *options.script;
  const LanguageKind kind = options.language;
  if (kind == LanguageKind::None) {
    model = std::make_unique<NoLanguage>();
    if (options.segmenter == SegmenterKind::Lattice) {
      search.innerVowelCost = 4;
      search.symbolBonus = 0.8F;
    }
  } else if (kind == LanguageKind::Ngram) {
    model = store.load<NgramModel>(
        [&](const auto& ngram) { return std::make_unique<Ngram>(ngram, script); });
    search.languageWeight = 0.65F;
    search.symbolBonus = 1.7F;
    search.alternatives = 16;
  } else {
    model = store.load<CorpusCounts>(
        [&](const auto& counts) { return paperLanguage(kind, counts, script); });
    search.languageWeight = kind == LanguageKind::Biclass ? 0.4F : 0.3F;
    // The paper's M for Viterbi. Its prefix tree looks at every symbol, and decides at once.
    search.alternatives = 4;
    search.margin = -kImpossible;
    if (kind == LanguageKind::PrefixTree && options.segmenter != SegmenterKind::Lattice) {
      search.alternatives = script.forms().size();
      search.beam = 1;
    }
  }
  search.language = model.get();
  search.languageWeight = options.languageWeight.value_or(search.languageWeight);
}

ShapeModels::ShapeModels(const ModelStore& store, const EngineOptions& chosen,
                         const Language& language)
    : options(chosen), search(language.search) {
  const Script& script = *options.script;
  loadClassifier(store, *this);
  if (options.language == LanguageKind::Biclass)
    groupSvms =
        store.load<TraceSvmModel>([&](const auto& model) { return GroupSvms(model, script); });
  if (options.segmenter == SegmenterKind::Lattice) {
    layout = store.load<LayoutModel>([&](const auto& model) { return Layout(model, script); });
    search.layout = &*layout;
    search.slack = 12;
    search.beam = 16;
  } else if (options.segmenter == SegmenterKind::Feedback) {
    limits =
        store.load<LimitsModel>([&](const auto& model) { return limitsByForm(model, script); });
  }
  if (options.beam > 0) search.beam = options.beam;
  if (options.experts)
    experts.emplace(
        store.load<ExpertsModel>([&](const auto& model) { return Experts(model, script); }));
}

Engine::SymbolChoices ShapeModels::readSymbol(const Ink& ink, const Context& context) const {
  const Scores scores = GroupScorer(*this, ink, context.letterHeight, context)
                            .score(wholeStrokes(allIndices(ink.size())));
  Engine::SymbolChoices choices{{}, scores.legibility()};
  for (const Symbol form :
       scores.ranked(context.digitsOnly ? scores.logProbabilities.size() : context.candidates + 10))
    choices.forms.emplace_back(scores.logProbabilities[form], form);
  return choices;
}

OwnHand ShapeModels::handOf(const Profile& profile, ScoreCache* cache) const {
  OwnHand hand;
  if (options.classifier != ClassifierKind::Network) return hand;
  const Script& script = *options.script;
  for (const Profile::LetterSample& sample : profile.letters) {
    const std::optional<Symbol> form = script.find(sample.form);
    if (!form || sample.ink.empty() || script.form(*form).latin) continue;
    const Ink ink = cleanInk(sample.ink, {sample.letterHeight}).ink;
    GroupScorer scorer(*this, ink, sample.letterHeight, {.cache = cache});
    hand.add(script.form(*form).drawnAs,
             scorer.score(wholeStrokes(allIndices(ink.size()))).embedding);
  }
  return hand;
}

void ShapeModels::inspect(const Ink& ink, const Context& context,
                          const std::vector<WordReading>& words) const {
  if (context.inspection == nullptr) return;
  if (context.inspection->firstGroups.empty()) ChainReader(*this, ink, context).groupStrokes(false);
  if (!experts || words.empty()) return;
  for (const SymbolReading& symbol : words.front().symbols) {
    if (const auto opinion = experts->reconsider(inkOf(ink, symbol.parts), symbol.form))
      context.inspection->opinions.push_back(*opinion);
  }
}

}  // namespace olai
