#include <fmt/core.h>

#include "core/engine/model_store.h"
#include "core/engine/papers/bigrams.h"
#include "core/evaluation/measure_tables.h"
#include "core/language/ngram.h"

namespace olai::tables {
namespace {

/// Trains the plan into a folder of the work folder, unless that has been done.
Path trained(const MeasureSettings& settings, const std::string& name, TrainingPlan plan) {
  plan.out = settings.work / name;
  std::erase_if(plan.kinds, [&](const std::string& kind) {
    return std::filesystem::exists(plan.out / (kind + ".olm"));
  });
  if (!plan.kinds.empty()) trainModels(plan, settings.report);
  return plan.out;
}

Evaluation readSymbols(const std::vector<Sample>& samples, std::optional<ClassifierKind> classifier,
                       std::vector<Path> models) {
  const Recognizer recognizer({.hmm = !classifier,
                               .segmenter = SegmenterKind::Overlap,
                               .classifier = classifier.value_or(ClassifierKind::Svm),
                               .language = LanguageKind::None,
                               .models = std::move(models)});
  return evaluate(recognizer, samples, {.symbols = true});
}

}  // namespace

std::string digits(const MeasureSettings& settings) {
  const Path models = trained(settings, "digits",
                              {.kinds = {"svm", "2dpca", "hmm"},
                               .symbols = {settings.data / "common/digits-train.unp"},
                               .penOrder = true});
  const std::vector<Sample> samples = samplesIn(settings.data / "common/digits-test.unp");
  Table table{"Classifier", "Top-1", "ms", "For comparison"};
  const auto row = [&](const char* name, std::optional<ClassifierKind> kind, const char* other) {
    const Evaluation result = readSymbols(samples, kind, {models});
    table.add({name, percent(result.top1), milliseconds(result), other});
  };
  row("SVM", ClassifierKind::Svm, "98.5% by libsvm's own tools");
  row("2DPCA", ClassifierKind::TwoDpca, "the paper has no digits");
  row("HMM", std::nullopt, "the paper has no digits");
  return table.text();
}

std::string symbols(const MeasureSettings& settings) {
  const Path folder = settings.data / "tamil/symbols";
  const Path models = trained(
      settings, "tamil",
      {.kinds = {"svm", "2dpca"}, .symbols = {folder / "train"}, .validation = {folder / "valid"}});
  const std::vector<Sample> samples = samplesIn(folder / "test.unp");
  Table table{"Classifier", "Top-1", "ms", "Paper"};
  const auto row = [&](const char* name, ClassifierKind kind, std::vector<Path> from,
                       const char* paper) {
    const Evaluation result = readSymbols(samples, kind, std::move(from));
    table.add({name, percent(result.top1), milliseconds(result), paper});
  };
  row("SVM, full (`train`)", ClassifierKind::Svm, {models}, "86.5%");
  row("SVM, shipped (cluster means)", ClassifierKind::Svm, {}, "");
  row("2DPCA, full (`train`)", ClassifierKind::TwoDpca, {models},
      "86.5%, and about 87.5% with its pair checks");
  row("2DPCA, shipped (cluster means)", ClassifierKind::TwoDpca, {}, "");
  return table.text();
}

std::string ladder(const MeasureSettings& settings) {
  struct Step {
    const char* name;
    SegmenterKind segmenter;
    LanguageKind language;
    bool experts;
    const char* paper;
    int beam = 0;
  };
  constexpr SegmenterKind kAfs = SegmenterKind::Feedback;
  const Step steps[] = {
      {"overlap", SegmenterKind::Overlap, LanguageKind::None, false, "98.1%, 83.9%, 50.9%"},
      {"AFS", kAfs, LanguageKind::None, false, "99.7%, 88.4%, 64.9%"},
      {"AFS, unigram", kAfs, LanguageKind::Unigram, false, "–, 89.7%, 68.0%"},
      {"AFS, biclass", kAfs, LanguageKind::Biclass, false, "–, 90.3%, 72.4%"},
      {"AFS, bigram", kAfs, LanguageKind::Bigram, false, "–, 92.1%, 77.6%"},
      {"AFS, prefix tree", kAfs, LanguageKind::PrefixTree, false, "–, 90.1%, 71.5%"},
      {"AFS, bigram, experts", kAfs, LanguageKind::Bigram, true, "–, 92.9%, 80.8%"},
      {"AFS, prefix tree, experts", kAfs, LanguageKind::PrefixTree, true, "–, 93.0%, 81.6%"},
      {"the same with a beam", kAfs, LanguageKind::PrefixTree, true, "",
       EngineOptions::preset(EngineKind::Paper, tamil()).beam},
      {"lattice, n-gram", SegmenterKind::Lattice, LanguageKind::Ngram, false, ""}};
  constexpr std::size_t kWords = 500;
  std::vector<Sample> samples = samplesIn(settings.data / "tamil/words/test.unp");
  samples.resize(std::min(samples.size(), kWords));
  Table table{"Classifier", "Stages", "Segmentation", "Symbols", "Words", "ms", "Paper"};
  for (const ClassifierKind classifier : {ClassifierKind::Svm, ClassifierKind::Network}) {
    const bool svm = classifier == ClassifierKind::Svm;
    for (const Step& step : steps) {
      const Recognizer recognizer({.segmenter = step.segmenter,
                                   .classifier = classifier,
                                   .language = step.language,
                                   .experts = step.experts,
                                   .beam = step.beam});
      const Evaluation result = evaluate(recognizer, samples);
      table.add({svm ? "SVM" : "network", step.name, percent(result.groups),
                 percent(result.symbols), percent(result.top1), milliseconds(result),
                 svm ? step.paper : ""});
    }
  }
  return table.text();
}

std::string perplexity(const MeasureSettings& settings) {
  std::vector<Symbols> words;
  for (const Sample& sample : samplesIn(settings.data / "tamil/words/test.unp")) {
    if (auto spelling = tamil().toSymbols(sample.label)) words.push_back(std::move(*spelling));
  }
  const ModelStore store(tamil(), {});
  const auto counts = loadModel<CorpusCounts>(store.pathOf<CorpusCounts>(), "tamil");
  Table table{"Model", "Perplexity", "Words ruled out", "Paper"};
  const auto row = [&](const char* name, const LanguageModel& model, const char* paper) {
    const Perplexity result = perplexityOf(model, words);
    table.add({name, fmt::format("{:.1f}", result.value), std::to_string(result.ruledOut), paper});
  };
  row("unigram", SymbolTable::unigram(counts, tamil()), "34");
  row("bigram", SymbolTable::bigram(counts, tamil()), "26");
  row("prefix tree", PrefixTree(counts, tamil()), "6.8");
  row("default n-gram, which also pays for each word's end",
      Ngram(loadModel<NgramModel>(store.pathOf<NgramModel>(), "tamil"), tamil()), "");
  return table.text();
}

std::string hmm(const MeasureSettings& settings) {
  std::vector<Sample> samples = samplesIn(settings.data / "tamil/words/test.unp");
  // As many as the smallest lexicon can hold.
  samples.resize(std::min<std::size_t>(samples.size(), 1000));
  const Recognizer recognizer({.hmm = true});
  Table table{"Lexicon", "Words", "ms", "Paper"};
  const std::pair<std::size_t, const char*> sizes[] = {
      {1000, "98.0%"}, {2000, "95.8%"}, {5000, "94.5%"}, {10000, "93.2%"}, {20000, "92.2%"}};
  for (const auto& [size, paper] : sizes) {
    const Lexicon lexicon = lexiconHolding(samples, settings.data / "tamil/text/words.tsv", size);
    const Evaluation result = evaluate(recognizer, samples, {.context = {.lexicon = &lexicon}});
    table.add({std::to_string(size), percent(result.top1), milliseconds(result), paper});
  }
  return table.text();
}

}  // namespace olai::tables
