#include "core/training/fit_classifiers.h"

#include <Eigen/Eigenvalues>

#include "core/base/parallel.h"
#include "core/classify/point_features.h"
#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"
#include "core/training/fit_experts.h"

namespace olai {
namespace {

using Scatter = Eigen::Matrix<double, kPointFeatures, kPointFeatures>;

template <typename Feature>
Vectors featuresOf(const std::vector<Ink>& samples, const Feature& feature) {
  Vectors vectors;
  for (const Ink& sample : samples) vectors.push_back(feature(sample));
  return vectors;
}

/// The eigenvectors of equation 3's scatter matrix, the largest first.
std::vector<float> principalAxes(const std::vector<Vectors>& matrices) {
  Scatter products = Scatter::Zero();
  Eigen::MatrixXd sum = Eigen::MatrixXd::Zero(kPointFeatures, kSymbolPoints);
  double count = 0;
  for (const Vectors& ofClass : matrices) {
    for (const std::vector<float>& values : ofClass) {
      const Eigen::MatrixXd transposed =
          Eigen::MatrixXf::Map(values.data(), kPointFeatures, kSymbolPoints).cast<double>();
      products += transposed.lazyProduct(transposed.transpose());
      sum += transposed;
      ++count;
    }
  }
  const Scatter scatter = products / count - sum.lazyProduct(sum.transpose()) / (count * count);
  const Eigen::MatrixXf axes = Eigen::SelfAdjointEigenSolver<Scatter>(scatter)
                                   .eigenvectors()
                                   .rightCols(TwoDpcaModel::kAxes)
                                   .rowwise()
                                   .reverse()
                                   .cast<float>();
  return {axes.data(), axes.data() + axes.size()};
}

/// Table 1 of the paper: its group A, then its group B.
std::vector<TwoDpcaModel::PairCheck> pairChecks(const OrderedInk& ink, std::size_t clusters) {
  const auto samplesOf = [&](const std::string& name) {
    const auto found = std::find(ink.names.begin(), ink.names.end(), name);
    return found != ink.names.end() ? &ink.samples[found - ink.names.begin()] : nullptr;
  };
  std::vector<TwoDpcaModel::PairCheck> checks;
  for (const std::string base : {"க", "ங", "ச", "ஞ", "ண", "த", "ந", "ப", "ல", "வ", "ள", "ன", "ஜ"}) {
    if (samplesOf(base + "ி") != nullptr && samplesOf(base + "ீ") != nullptr) {
      checks.push_back({{base + "ி", base + "ீ"}, {0, kSymbolPoints}, {}, {}});
    }
  }
  const std::pair<const char*, const char*> others[] = {{"ஏ", "ர"},   {"ஐ", "ஜ"},   {"க", "சு"},
                                                        {"ல", "வ"},   {"ள", "ன"},   {"மு", "மூ"},
                                                        {"மு", "ழு"}, {"டு", "டூ"}, {"ணூ", "னூ"}};
  for (const auto& [first, second] : others) {
    if (samplesOf(first) == nullptr || samplesOf(second) == nullptr) continue;
    const auto tracesOf = [&](const char* name) {
      Ink traces;
      for (const Ink& sample : *samplesOf(name)) traces.push_back(joinedTrace(sample));
      return traces;
    };
    // The paper chose each pair's stretch by eye; the warping histogram finds it from the data.
    const TraceRegion region =
        discriminativeRegion(warpingHistogram(tracesOf(first), tracesOf(second)));
    const auto descriptorsOf = [&](const char* name) {
      return flattened(clusterMeans(featuresOf(*samplesOf(name),
                                               [&](const Ink& sample) {
                                                 return fourierDescriptors(
                                                     region.of(joinedTrace(sample)));
                                               }),
                                    2 * clusters));
    };
    checks.push_back({{first, second}, region, descriptorsOf(first), descriptorsOf(second)});
  }
  return checks;
}

}  // namespace

OrderedInk::OrderedInk(const SymbolBank& bank, TraceOrder traceOrder)
    : script(&bank.script()), order(traceOrder), forms(bank.forms()), samples(forms.size()) {
  for (const Symbol form : forms) names.push_back(script->form(form).text);
  parallelFor(forms.size(), [&](std::size_t i) {
    for (const std::size_t sample : bank.samplesOf(forms[i]))
      samples[i].push_back(order.apply(bank.samples()[sample].ink));
  });
}

const std::vector<Ink>& OrderedInk::of(Symbol form) const {
  return samples[std::find(forms.begin(), forms.end(), form) - forms.begin()];
}

TraceSvmModel fitTraceSvm(const OrderedInk& ink, SvmSettings settings, std::size_t clusters,
                          bool search) {
  std::vector<Vectors> classes(ink.samples.size());
  parallelFor(classes.size(), [&](std::size_t i) {
    classes[i] =
        clusterMeans(featuresOf(ink.samples[i],
                                [&](const Ink& sample) { return svmFeatures(sample, ink.order); }),
                     clusters);
  });
  if (search) settings = searchSvmSettings(classes, {1, 5, 10, 50}, {0.05, 0.1, 0.2, 0.3, 0.5});
  return {ink.order, ink.names, fitSvm(classes, settings)};
}

TwoDpcaModel fitTwoDpca(const OrderedInk& ink, const SymbolBank& validation, std::size_t clusters) {
  std::vector<Vectors> matrices(ink.samples.size());
  parallelFor(matrices.size(), [&](std::size_t i) {
    matrices[i] = featuresOf(
        ink.samples[i], [](const Ink& sample) { return characterFeatures(joinedTrace(sample)); });
  });
  TwoDpcaModel model{ink.order, ink.names, principalAxes(matrices), {}, {}, {}};
  parallelFor(matrices.size(), [&](std::size_t i) {
    for (std::vector<float>& matrix : matrices[i]) matrix = model.project(matrix);
    matrices[i] = clusterMeans(std::move(matrices[i]), clusters);
  });
  for (std::size_t i = 0; i < matrices.size(); ++i) {
    const std::vector<float> values = flattened(matrices[i]);
    model.neighbours.insert(model.neighbours.end(), values.begin(), values.end());
    model.neighbourClasses.resize(model.neighbourClasses.size() + matrices[i].size(),
                                  static_cast<std::uint16_t>(i));
  }

  const TwoDpca firstStage(model, *ink.script);
  for (TwoDpcaModel::PairCheck& check : pairChecks(ink, clusters)) {
    const Symbols pair = formsNamed(*ink.script, check.classes);
    int gain = 0;
    for (const Symbol truth : pair) {
      for (const std::size_t index : validation.samplesOf(truth)) {
        const Ink& sample = validation.samples()[index].ink;
        const Symbol read = firstStage.classify(sample, 0).best();
        if (read != pair[0] && read != pair[1]) continue;
        gain += (pair[check.decide(ink.order.apply(sample))] == truth ? 1 : 0) -
                (read == truth ? 1 : 0);
      }
    }
    if (gain >= 0) model.checks.push_back(std::move(check));
  }
  return model;
}

LimitsModel fitLimits(const SymbolBank& bank, TraceOrder order) {
  LimitsModel model{order, {}, {}};
  for (const Symbol form : bank.forms()) {
    model.classes.push_back(bank.script().form(form).text);
    SymbolLimits& limits = model.limits.emplace_back();
    for (const std::size_t index : bank.samplesOf(form)) {
      const Ink& ink = bank.samples()[index].ink;
      const Ink ordered = bank.script().paper().subscripts ? ink : select(ink, leftToRight(ink));
      limits.include(GroupFeatures::of(order.retraced != 0 ? runningRightward(ordered) : ink));
    }
  }
  return model;
}

}  // namespace olai
