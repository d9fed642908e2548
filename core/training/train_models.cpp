#include "core/training/train_models.h"

#include <fmt/core.h>
#include <charconv>

#include <set>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/engine/papers/bigrams.h"
#include "core/training/distort.h"
#include "core/training/fit_experts.h"
#include "core/training/fit_hmm.h"
#include "core/training/fit_ngram.h"
#include "core/training/font_ink.h"

namespace olai {
namespace {

/// Each line is two words and a count.
std::vector<WeightedWord> readPairs(const Path& path) {
  std::vector<WeightedWord> pairs;
  const std::string text = readFile(path);
  for (std::string_view line : split(text, '\n')) {
    const std::string first(takeToken(line));
    const std::string next(takeToken(line));
    const std::string_view count = takeToken(line);
    double weight = 0;
    if (std::from_chars(count.data(), count.data() + count.size(), weight).ec == std::errc())
      pairs.push_back({first + " " + next, weight});
  }
  if (pairs.empty()) throw Error(path, "has no line of two words and a count");
  return pairs;
}

double totalWeightOf(const std::vector<WeightedWord>& words) {
  double total = 0;
  for (const WeightedWord& word : words) total += word.weight;
  return total;
}

class Trainer {
 public:
  Trainer(const TrainingPlan& plan, const Report& report)
      : plan_(plan), script_(*plan.script), report_(report) {}

  void run() {
    if (plan_.symbols.empty() && plan_.words.empty() && !plan_.kinds.contains(LayoutModel::kKind)) {
      throw UsageError("there is nothing to learn from; give --symbols or --words");
    }
    fitLanguage();
    if (wants(LayoutModel::kKind, true, "")) save(layout());
    fitShapes();
  }

 private:
  /// A kind that was asked for by name must have its input.
  bool wants(const std::string& kind, bool possible, const char* needs) const {
    if (plan_.kinds.contains(kind) && !possible)
      throw UsageError("the " + kind + " model needs " + needs);
    return possible && (plan_.kinds.empty() || plan_.kinds.contains(kind));
  }

  template <typename Model>
  void save(const Model& model) const {
    saveModel(model, plan_.out, script_.name());
    const Path path = modelPath<Model>(plan_.out);
    report_(fmt::format("wrote {} ({} kB)", utf8Of(path), std::filesystem::file_size(path) / 1000));
  }

  LayoutModel layout() const { return FontInk(FontInk::usualFamily(script_), script_).measure(); }

  std::vector<WeightedWord> readAll(const std::vector<Path>& lists) const {
    std::vector<WeightedWord> all;
    for (const Path& path : lists) {
      std::vector<std::string> notes;
      std::vector<WeightedWord> words = loadWordList(path, &notes);
      for (const std::string& note : notes) report_(note);
      const std::size_t passed = std::erase_if(
          words, [&](const WeightedWord& word) { return !script_.toSymbols(word.text); });
      if (words.empty()) throw Error(path, "none of its words can be written in " + script_.name());
      report_(fmt::format("{}: {} words; {} that are not well-formed {} were passed over",
                          utf8Of(path), words.size(), passed, script_.name()));
      all.insert(all.end(), words.begin(), words.end());
    }
    return all;
  }

  void fitLanguage() {
    std::vector<WeightedWord> words = readAll(plan_.words);
    std::vector<std::pair<Symbols, double>> corpus;
    for (const WeightedWord& word : words) {
      spellings_.push_back(*script_.toSymbols(word.text));
      if (word.weight > 0)
        corpus.emplace_back(spellings_.back(), std::pow(word.weight, NgramSettings().damping));
    }
    if (wants(CorpusCounts::kKind, !words.empty(), "--words"))
      save(CorpusCounts::of(script_, corpus));
    if (!wants(NgramModel::kKind, !words.empty(), "--words")) return;
    // The prose weighs as much in all as the lists do.
    std::vector<WeightedWord> prose = readAll(plan_.prose);
    const double scale = totalWeightOf(words) / (totalWeightOf(prose) + 1e-300);
    for (WeightedWord& word : prose) words.push_back({std::move(word.text), scale * word.weight});
    for (WeightedWord& name : readAll(plan_.names)) words.push_back(std::move(name));
    std::vector<WeightedWord> pairs;
    for (const Path& path : plan_.pairs)
      std::ranges::move(readPairs(path), std::back_inserter(pairs));
    save(fitNgram(script_, words, {}, pairs));
  }

  SymbolBank loadSymbols(const std::vector<Path>& paths) const {
    SymbolBank bank = SymbolBank::load(script_, paths);
    bank.deriveParts();
    // The papers' classes are the symbols; a compound is read as its parts.
    bank = bank.filtered([&](const LabelledInk& sample) {
      const Symbols& symbols = script_.form(sample.form).symbols;
      return symbols.size() == 1 || script_.form(symbols.back()).kind == FormKind::Letter;
    });
    if (!paths.empty() && bank.forms().size() < 2) {
      throw Error(paths.front(),
                  "has labelled samples of fewer than two " + script_.name() + " symbols");
    }
    return bank;
  }

  SymbolBank withCopies(SymbolBank bank) const {
    Random random(1);
    const std::size_t count = bank.samples().size();
    for (std::size_t i = 0; i < count * plan_.copies; ++i) {
      const LabelledInk& sample = bank.samples()[i % count];
      bank.add({sample.form, distort(sample.ink, 0.6, random), sample.writer});
    }
    return bank;
  }

  void fitShapes() const {
    const bool hasInk = !plan_.symbols.empty();
    const bool limits = wants(LimitsModel::kKind, hasInk, "--symbols");
    const bool hmm = wants(HmmModel::kKind, hasInk, "--symbols");
    const bool svm = wants(TraceSvmModel::kKind, hasInk, "--symbols");
    const bool pca = wants(TwoDpcaModel::kKind, hasInk, "--symbols");
    const bool experts =
        wants(ExpertsModel::kKind, hasInk && !plan_.validation.empty(), "--symbols and --valid");
    if (!(limits || hmm || svm || pca || experts)) return;
    const SymbolBank bank = loadSymbols(plan_.symbols);
    const SymbolBank validation = loadSymbols(plan_.validation);
    const TraceOrder order{static_cast<std::uint8_t>(plan_.penOrder ? 0 : 1)};
    report_(fmt::format("{} samples of {} symbols, {}", bank.samples().size(), bank.forms().size(),
                        plan_.penOrder ? "in pen order" : "retraced"));
    if (limits) save(fitLimits(bank, order));
    if (hmm) save(fitHmm(bank, layout(), spellings_, order, plan_.gaussians));
    const SymbolBank copied = withCopies(bank);
    if (svm) {
      // An outline loses the loops and dots inside it, which is where such a script's letters
      // differ.
      const bool mapped = !plan_.penOrder && script_.paper().subscripts;
      const SvmSettings settings{plan_.cost.value_or(script_.paper().svmCost),
                                 plan_.gamma.value_or(script_.paper().svmGamma)};
      save(fitTraceSvm({copied, mapped ? TraceOrder{TraceOrder::kMapped} : order}, settings,
                       plan_.clusters, plan_.search));
    }
    if (!(pca || experts)) return;
    const OrderedInk ink(copied, order);
    // A neighbour has four times the numbers of a support vector.
    if (pca) save(fitTwoDpca(ink, validation, (plan_.clusters + 3) / 4));
    if (experts) {
      const TraceSvm primary(
          loadModel<TraceSvmModel>(modelPath<TraceSvmModel>(plan_.out), script_.name()), script_);
      save(fitExperts(ink, primary, validation, plan_.clusters));
    }
  }

  const TrainingPlan& plan_;
  const Script& script_;
  const Report& report_;
  std::vector<Symbols> spellings_;
};

}  // namespace

const std::set<std::string>& trainableKinds() {
  static const std::set<std::string> kinds{
      NgramModel::kKind,    CorpusCounts::kKind, LayoutModel::kKind,  LimitsModel::kKind,
      TraceSvmModel::kKind, TwoDpcaModel::kKind, ExpertsModel::kKind, HmmModel::kKind};
  return kinds;
}

void trainModels(const TrainingPlan& plan, const Report& report) { Trainer(plan, report).run(); }

}  // namespace olai
