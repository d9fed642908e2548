#include "core/engine/shape_models.h"

#include <algorithm>
#include <atomic>

#include "core/classify/network.h"
#include "core/classify/reviewed.h"
#include "core/engine/model_store.h"
#include "core/engine/papers/bigrams.h"
#include "core/engine/papers/two_dpca.h"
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

void loadClassifier(const ModelStore& store, Stages& stages) {
  const Script& script = *stages.options.script;
  switch (stages.options.classifier) {
    case ClassifierKind::Network:
      stages.classifier = loadNetworks(store, script);
      break;
    case ClassifierKind::Svm:
      stages.classifier = store.load<TraceSvmModel>([&](const auto& model) {
        stages.order = model.order;
        return std::make_unique<TraceSvm>(model, script);
      });
      break;
    case ClassifierKind::TwoDpca:
      stages.classifier = store.load<TwoDpcaModel>([&](auto model) {
        stages.order = model.order;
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

void loadLanguage(const ModelStore& store, Stages& stages) {
  const Script& script = *stages.options.script;
  const LanguageKind kind = stages.options.language;
  SearchSettings& search = stages.search;
  if (kind == LanguageKind::None) {
    stages.language = std::make_unique<NoLanguage>();
    if (stages.options.segmenter == SegmenterKind::Lattice) {
      search.innerVowelCost = 4;
      search.symbolBonus = 0.8F;
    }
  } else if (kind == LanguageKind::Ngram) {
    stages.language = store.load<NgramModel>(
        [&](const auto& model) { return std::make_unique<Ngram>(model, script); });
    search.languageWeight = 0.65F;
    search.symbolBonus = 1.7F;
    search.alternatives = 16;
  } else {
    stages.language = store.load<CorpusCounts>(
        [&](const auto& counts) { return paperLanguage(kind, counts, script); });
    search.languageWeight = kind == LanguageKind::Biclass ? 0.4F : 0.3F;
    // The paper's M for Viterbi. Its prefix tree looks at every symbol, and decides at once.
    search.alternatives = 4;
    search.margin = -kImpossible;
    if (kind == LanguageKind::PrefixTree && stages.options.segmenter != SegmenterKind::Lattice) {
      search.alternatives = script.forms().size();
      search.beam = 1;
    }
  }
  if (kind == LanguageKind::Biclass) {
    stages.groupSvms =
        store.load<TraceSvmModel>([&](const auto& model) { return GroupSvms(model, script); });
  }
  search.language = stages.language.get();
  search.languageWeight = stages.options.languageWeight.value_or(search.languageWeight);
}

/// Whether the script has no letters but Latin ones, which only the word network reads.
bool isAllLatin(const Script& script) {
  return std::ranges::all_of(script.forms(),
                             [](const Form& form) { return form.latin || !form.isAlphabetic(); });
}

void loadWordNetwork(const ModelStore& store, Stages& stages) {
  constexpr float kWordLanguageWeight = 0.78F;
  /// In nats.
  constexpr float kWordSymbolBonus = 2.4F;
  constexpr float kLatinCost = 4;
  constexpr float kLargeMarkBonus = 1.2F;
  constexpr float kSecondOpinionSlack = 8;
  constexpr std::size_t kSecondOpinionBeam = 10;
  constexpr std::size_t kWordBeam = 24;
  const EngineOptions& options = stages.options;
  const Script& script = *options.script;
  stages.words.emplace(
      store.load<WordModel>([&](const auto& model) { return WordStage(model, script); }));
  SearchSettings& search = stages.words->search;
  search = {.language = stages.language.get(),
            .latinCost = kLatinCost,
            .largeMarkBonus = kLargeMarkBonus,
            .languageWeight = stages.search.languageWeight,
            .innerVowelCost = stages.search.innerVowelCost,
            .alternatives = 6,
            .margin = 14,
            .beam = options.beam > 0 ? static_cast<std::size_t>(options.beam) : kWordBeam};
  if (options.language == LanguageKind::Ngram) {
    search.languageWeight = options.languageWeight.value_or(kWordLanguageWeight);
    search.symbolBonus = kWordSymbolBonus;
    stages.search.slack = kSecondOpinionSlack;
    stages.search.beam = stages.search.alternatives = kSecondOpinionBeam;
  }
  // As a second opinion, the lattice need not search as widely.
  if (isAllLatin(script)) {
    search.latinLanguage = search.language;
    search.latinCost = 0;
    stages.words->knowsMostWords = options.language == LanguageKind::Ngram;
  } else if (options.english) {
    if (options.language == LanguageKind::None) {
      stages.latinLanguage = std::make_unique<NoLanguage>();
    } else {
      stages.latinLanguage = store.beside(english()).load<NgramModel>(
          [](const auto& model) { return std::make_unique<Ngram>(model, english()); });
    }
    search.latinLanguage = stages.latinLanguage.get();
  }
}

std::vector<SymbolLimits> limitsByForm(const LimitsModel& model, const Script& script) {
  // A form that the training set lacks is never split for its limits.
  std::vector<SymbolLimits> limits(script.forms().size(), {1e6F, 1, 1});
  const Symbols forms = formsNamed(script, model.classes);
  for (std::size_t i = 0; i < forms.size(); ++i) limits[forms[i]] = model.limits[i];
  return limits;
}

}  // namespace

WordStage::WordStage(const WordModel& model, const Script& script)
    : trunk(model), head(model), glyphs(script, model.glyphs) {
  for (const Script* other : Script::all()) {
    if (other != &script) otherScripts.emplace_back(*other, model.glyphs);
  }
}

std::uint64_t newIdentity() {
  static std::atomic<std::uint64_t> made = 0;
  return ++made;
}

Stages::Stages(const EngineOptions& chosen) : options(chosen), identity(newIdentity()) {
  const Script& script = *options.script;
  const ModelStore store(script, options.models);
  const bool byDefault = !options.hmm && options.segmenter == SegmenterKind::Lattice &&
                         options.classifier == ClassifierKind::Network;
  if (isAllLatin(script)) {
    if (options.hmm || options.experts || options.classifier != ClassifierKind::Network)
      throw UsageError(script.ownName() + " is read by the default engine alone");
    loadLanguage(store, *this);
    loadWordNetwork(store, *this);
    return;
  }
  if (options.hmm) {
    hmm = store.load<HmmModel>([&](const auto& model) { return HmmReader(model, script); });
    return;
  }
  loadClassifier(store, *this);
  loadLanguage(store, *this);
  if (options.segmenter == SegmenterKind::Lattice) {
    layout = store.load<LayoutModel>([&](const auto& model) { return Layout(model, script); });
    search.layout = &*layout;
    search.slack = 12;
    search.beam = 16;
  } else if (options.segmenter == SegmenterKind::Feedback) {
    limits =
        store.load<LimitsModel>([&](const auto& model) { return limitsByForm(model, script); });
  }
  if (byDefault && !store.leavesOut<WordModel>()) loadWordNetwork(store, *this);
  if (options.beam > 0) search.beam = options.beam;
  if (options.experts) {
    experts.emplace(
        store.load<ExpertsModel>([&](const auto& model) { return Experts(model, script); }));
  }
}

}  // namespace olai
