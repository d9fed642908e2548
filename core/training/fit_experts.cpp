#include "core/training/fit_experts.h"

#include <set>

#include "core/base/parallel.h"
#include "core/ink/dtw.h"
#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"

namespace olai {
namespace {

ExpertsModel::Expert fitExpert(const OrderedInk& ink, Symbol first, Symbol second,
                               std::size_t clusters) {
  std::vector<Ink> traces;
  for (const Symbol form : {first, second}) {
    traces.emplace_back();
    for (const Ink& sample : ink.of(form))
      traces.back().push_back(concatenate(preprocessSymbol(sample)));
  }
  const TraceRegion region = discriminativeRegion(warpingHistogram(traces[0], traces[1]));
  std::vector<Vectors> classes(2);
  for (std::size_t i = 0; i < 2; ++i) {
    for (const Stroke& trace : traces[i]) classes[i].push_back(concatenatedXy(region.of(trace)));
  }
  const SvmSettings settings = searchSvmSettings(classes, {1, 10}, {0.2, 1, 5});
  for (Vectors& vectors : classes) vectors = clusterMeans(std::move(vectors), clusters);
  return {{ink.script->form(first).text, ink.script->form(second).text},
          region,
          fitSvm(classes, settings)};
}

}  // namespace

std::vector<std::pair<Symbol, Symbol>> confusedPairs(const ConfusionMatrix& matrix, double share) {
  std::map<Symbol, double> samples;
  std::map<std::pair<Symbol, Symbol>, double> confusions;
  for (const auto& [cell, count] : matrix) {
    samples[cell.first] += static_cast<double>(count);
    if (cell.first != cell.second)
      confusions[std::minmax(cell.first, cell.second)] += static_cast<double>(count);
  }
  std::vector<std::pair<Symbol, Symbol>> pairs;
  for (const auto& [pair, count] : confusions) {
    if (count > share * (samples[pair.first] + samples[pair.second])) pairs.push_back(pair);
  }
  return pairs;
}

std::vector<std::size_t> warpingHistogram(const Ink& firsts, const Ink& seconds) {
  constexpr std::size_t kMostTraces = 40;
  constexpr double kNearLargest = 0.9;
  std::vector<std::size_t> votes(firsts.at(0).size());
  for (std::size_t i = 0; i < firsts.size(); i += 1 + (firsts.size() - 1) / kMostTraces) {
    for (std::size_t j = 0; j < seconds.size(); j += 1 + (seconds.size() - 1) / kMostTraces) {
      const std::vector<WarpStep> path = warpingPath(firsts[i], seconds[j]);
      double largest = 0;
      for (const WarpStep& step : path) largest = std::max(largest, step.distance);
      std::set<std::size_t> indices;
      for (const WarpStep& step : path) {
        if (step.distance > kNearLargest * largest) indices.insert({step.first, step.second});
      }
      for (const std::size_t index : indices) ++votes[index];
    }
  }
  return votes;
}

TraceRegion discriminativeRegion(const std::vector<std::size_t>& histogram) {
  const auto first = histogram.begin() + 1;
  const auto last = histogram.end() - 1;
  const auto peak = std::max_element(first, last);
  const auto isHigh = [&](std::size_t votes) { return 10 * votes > 3 * *peak; };
  auto begin = peak;
  while (begin != first && isHigh(begin[-1])) --begin;
  const auto end = std::find_if_not(peak + 1, last, isHigh);
  return {static_cast<std::uint32_t>(begin - histogram.begin()),
          static_cast<std::uint32_t>(end - begin)};
}

ExpertsModel fitExperts(const OrderedInk& ink, const Classifier& primary,
                        const SymbolBank& validation, std::size_t clusters) {
  const std::vector<LabelledInk>& samples = validation.samples();
  Symbols read(samples.size());
  parallelFor(samples.size(),
              [&](std::size_t i) { read[i] = primary.classify(samples[i].ink, 0).best(); });
  ConfusionMatrix matrix;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    if (std::count(ink.forms.begin(), ink.forms.end(), samples[i].form) > 0)
      ++matrix[{samples[i].form, read[i]}];
  }
  ExpertsModel model{ink.order, {}};
  for (const auto& [first, second] : confusedPairs(matrix)) {
    ExpertsModel::Expert expert = fitExpert(ink, first, second, clusters);
    const Experts alone({ink.order, {expert}}, *ink.script);
    int gain = 0;
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const std::optional<ExpertOpinion> opinion = alone.reconsider(samples[i].ink, read[i]);
      if (opinion)
        gain +=
            (opinion->verdict == samples[i].form ? 1 : 0) - (read[i] == samples[i].form ? 1 : 0);
    }
    if (gain > 0) model.experts.push_back(std::move(expert));
  }
  return model;
}

}  // namespace olai
