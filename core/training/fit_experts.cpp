#include "core/training/fit_experts.h"

#include <algorithm>
#include <set>

#include "core/base/parallel.h"
#include "core/ink/dtw.h"
#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"

namespace olai {
namespace {

/// Table V of the paper on language models.
constexpr std::pair<const char*, const char*> kPapersPairs[] = {
    {"மு", "ழு"}, {"ன", "ை"}, {"ளி", "னி"}, {"ள", "ன"}, {"கி", "சி"}, {"ல", "வ"}};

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
  std::vector<Scores> scores(samples.size());
  Symbols read(samples.size());
  parallelFor(samples.size(), [&](std::size_t i) {
    scores[i] = primary.classify(samples[i].ink, 0);
    read[i] = scores[i].best();
  });
  // A pair is proposed by one half of the writers, and has to gain on the other half.
  std::array<Indices, 2> halves;
  std::map<decltype(LabelledInk::writer), std::size_t> writers;
  for (const LabelledInk& sample : samples) writers.emplace(sample.writer, writers.size());
  const auto isTrained = [&](Symbol form) { return std::ranges::count(ink.forms, form) > 0; };
  for (std::size_t i = 0; i < samples.size(); ++i) {
    if (isTrained(samples[i].form))
      halves[(writers.size() > 1 ? writers[samples[i].writer] : i) % 2].push_back(i);
  }
  std::map<std::pair<Symbol, Symbol>, Indices> trials;
  for (std::size_t half = 0; half < 2; ++half) {
    ConfusionMatrix matrix;
    for (const std::size_t i : halves[half]) ++matrix[{samples[i].form, read[i]}];
    for (const auto& pair : confusedPairs(matrix))
      trials[pair].insert(trials[pair].end(), halves[1 - half].begin(), halves[1 - half].end());
  }
  ExpertsModel model{ink.order, {}};
  for (const auto& [firstName, secondName] : kPapersPairs) {
    const std::optional<Symbol> first = ink.script->find(firstName);
    const std::optional<Symbol> second = ink.script->find(secondName);
    if (!first || !second || !isTrained(*first) || !isTrained(*second)) continue;
    trials.erase(std::minmax(*first, *second));
    model.experts.push_back(fitExpert(ink, *first, *second, clusters));
  }
  for (const auto& [pair, trial] : trials) {
    ExpertsModel::Expert expert = fitExpert(ink, pair.first, pair.second, clusters);
    const Experts alone({ink.order, {expert}}, *ink.script);
    int gain = 0;
    for (const std::size_t i : trial) {
      Scores revised = scores[i];
      alone.weighIn(samples[i].ink, revised);
      gain += (revised.best() == samples[i].form ? 1 : 0) - (read[i] == samples[i].form ? 1 : 0);
    }
    if (gain > 0) model.experts.push_back(std::move(expert));
  }
  return model;
}

}  // namespace olai
