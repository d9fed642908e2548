#include "core/training/fit_hmm.h"

#include <mutex>

#include "core/base/parallel.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr double kLeastVariance = 0.02;
constexpr double kStatesPerFrame = 0.2;
constexpr std::size_t kMostSequences = 400;

struct FrameSums {
  double weight = 0;
  std::array<double, kHmmFeatures> sums{};
  std::array<double, kHmmFeatures> squares{};

  void add(const Frame& frame, double share) {
    weight += share;
    for (std::size_t d = 0; d < kHmmFeatures; ++d) {
      sums[d] += share * frame.features[d];
      squares[d] += share * frame.features[d] * frame.features[d];
    }
  }

  Gaussian gaussian(double stateWeight) const {
    Gaussian result{static_cast<float>(std::max(weight / stateWeight, 1e-4)), {}, {}};
    for (std::size_t d = 0; d < kHmmFeatures; ++d) {
      const double mean = sums[d] / std::max(weight, 1e-9);
      result.means.push_back(static_cast<float>(mean));
      result.variances.push_back(static_cast<float>(
          std::max(squares[d] / std::max(weight, 1e-9) - mean * mean, kLeastVariance)));
    }
    return result;
  }
};

/// Every sequence leaves each state exactly once, so the rest of its time there is staying.
HmmState stateOf(const std::vector<FrameSums>& mixture, double sequences) {
  double weight = 1e-9;
  for (const FrameSums& moments : mixture) weight += moments.weight;
  HmmState state{static_cast<float>(std::clamp(1 - sequences / weight, 0.01, 0.99)), {}};
  for (const FrameSums& moments : mixture) state.mixture.push_back(moments.gaussian(weight));
  return state;
}

/// Forward and backward over one sequence; adds its frames to the moments by their posteriors.
double accumulate(const std::vector<StateScorer>& states, const Observations& frames,
                  std::vector<std::vector<FrameSums>>& moments) {
  const std::size_t count = states.size();
  const std::size_t length = frames.size();
  std::vector<float> emissions(length * count, kNoPath);
  std::vector<float> forward = emissions;
  std::vector<float> backward = emissions;
  for (std::size_t t = 0; t < length; ++t) {
    // Only the states from which both ends can still be reached.
    for (std::size_t s = count - std::min(count, length - t); s < std::min(count, t + 1); ++s) {
      const std::size_t at = t * count + s;
      emissions[at] = states[s].emission(frames[t]);
      const float stayed = t > 0 ? forward[at - count] + states[s].logStay() : 0;
      const float arrived =
          t > 0 && s > 0 ? forward[at - count - 1] + states[s - 1].logLeave() : kNoPath;
      forward[at] = logSum(stayed, arrived) + emissions[at];
    }
  }
  backward.back() = states.back().logLeave();
  const float total = forward.back() + backward.back();
  for (std::size_t at = length * count; at-- > 0;) {
    if (emissions[at] == kNoPath) continue;
    const std::size_t s = at % count;
    if (const std::size_t next = at + count; next < backward.size()) {
      const float leaving =
          s + 1 < count ? states[s].logLeave() + emissions[next + 1] + backward[next + 1] : kNoPath;
      backward[at] = logSum(states[s].logStay() + emissions[next] + backward[next], leaving);
    }
    const float posterior = forward[at] + backward[at] - total;
    for (std::size_t m = 0; posterior > -10 && m < moments[s].size(); ++m) {
      moments[s][m].add(
          frames[at / count],
          std::exp(posterior + states[s].component(m, frames[at / count]) - emissions[at]));
    }
  }
  return total;
}

/// Parts the heaviest Gaussian of each state in two.
void splitGaussians(Hmm& model) {
  for (HmmState& state : model) {
    Gaussian& heaviest =
        *std::max_element(state.mixture.begin(), state.mixture.end(),
                          [](const auto& a, const auto& b) { return a.weight < b.weight; });
    heaviest.weight /= 2;
    Gaussian twin = heaviest;
    for (std::size_t d = 0; d < kHmmFeatures; ++d) {
      const float nudge = 0.3F * std::sqrt(twin.variances[d]);
      heaviest.means[d] += nudge;
      twin.means[d] -= nudge;
    }
    state.mixture.push_back(twin);
  }
}

/// The sample among some neighbours from a word: its own frames, and the lift before it.
std::pair<Observations, Observations> seenInWord(const LabelledInk& sample,
                                                 const Composer& composer, const SymbolBank& bank,
                                                 const Symbols& word, TraceOrder order,
                                                 Random& random) {
  constexpr std::size_t kMostNeighbours = 4;
  const std::size_t size = std::min(word.size(), kMostNeighbours) + 1;
  const std::size_t own = random.below(size);
  std::vector<Ink> groups;
  double left = 0;
  for (std::size_t i = 0, next = 0; i < size; ++i) {
    const Symbol form = i == own ? sample.form : word[next++];
    groups.push_back(shifted(
        composer.place(form, i == own ? sample.ink : bank.pick(form, random), 1, random), left, 0));
    left = boundsOf(groups.back()).right + random.uniform(0.05, 0.4);
  }
  std::pair<Observations, Observations> seen;
  for (const Frame& frame : framesOf(groups, order)) {
    if (frame.group == own)
      (frame.penUp() && seen.first.empty() ? seen.second : seen.first).push_back(frame);
  }
  return seen;
}

}  // namespace

double reestimate(Hmm& model, const std::vector<Observations>& sequences) {
  const std::vector<StateScorer> states(model.begin(), model.end());
  std::vector<std::vector<FrameSums>> moments;
  for (const HmmState& state : model) moments.emplace_back(state.mixture.size());
  double likelihood = 0;
  double used = 0;
  for (const Observations& frames : sequences) {
    if (frames.size() < states.size()) continue;
    likelihood += accumulate(states, frames, moments);
    ++used;
  }
  for (std::size_t s = 0; used > 0 && s < model.size(); ++s) model[s] = stateOf(moments[s], used);
  return likelihood;
}

Hmm fitLeftToRight(const std::vector<Observations>& sequences, std::size_t states,
                   std::size_t gaussians) {
  constexpr int kRounds = 4;
  std::vector<FrameSums> moments(states);
  for (const Observations& frames : sequences) {
    for (std::size_t t = 0; t < frames.size(); ++t)
      moments[t * states / frames.size()].add(frames[t], 1);
  }
  Hmm model;
  for (const FrameSums& ofState : moments)
    model.push_back(stateOf({ofState}, static_cast<double>(sequences.size())));
  for (std::size_t size = 1; size <= gaussians; ++size) {
    if (size > 1) splitGaussians(model);
    for (int round = 0; round < kRounds; ++round) reestimate(model, sequences);
  }
  return model;
}

HmmModel fitHmm(const SymbolBank& bank, const LayoutModel& layout,
                const std::vector<Symbols>& words, TraceOrder order, std::size_t gaussians) {
  const Composer composer(bank, layout);
  std::vector<Symbols> writable;
  std::copy_if(words.begin(), words.end(), std::back_inserter(writable),
               [&](const Symbols& word) { return composer.canWrite(word); });
  const Symbols forms = bank.forms();
  HmmModel model{order, {}, std::vector<Hmm>(forms.size()), {}};
  for (const Symbol form : forms) model.classes.push_back(bank.script().form(form).text);
  std::vector<std::vector<Observations>> lifts(forms.size());
  parallelFor(forms.size(), [&](std::size_t i) {
    Random random(i);
    const Indices& all = bank.samplesOf(forms[i]);
    std::vector<Observations> sequences;
    double frames = 0;
    for (std::size_t k = 0, count = std::min(all.size(), kMostSequences); k < count; ++k) {
      const LabelledInk& sample = bank.samples()[all[k * all.size() / count]];
      auto [own, lift] = writable.empty() ? std::pair(framesOf({sample.ink}, order), Observations())
                                          : seenInWord(sample, composer, bank,
                                                       random.pick(writable), order, random);
      frames += static_cast<double>(own.size()) / static_cast<double>(count);
      sequences.push_back(std::move(own));
      if (!lift.empty() && k % 8 == 0) lifts[i].push_back(std::move(lift));
    }
    model.symbols[i] = fitLeftToRight(
        sequences, std::clamp<long>(std::lround(kStatesPerFrame * frames), 1, 100), gaussians);
  });
  std::vector<std::vector<Observations>> byDirection(kPenUpDirections);
  for (const auto& ofClass : lifts) {
    for (const Observations& lift : ofClass)
      byDirection[penUpDirection(lift.front().place, lift.back().place)].push_back(lift);
  }
  for (const auto& sequences : byDirection) {
    if (!sequences.empty()) model.penUps.push_back(fitLeftToRight(sequences, 2, 2));
  }
  return model;
}

}  // namespace olai
