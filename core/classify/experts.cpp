#include "core/classify/experts.h"

#include "core/base/binary.h"
#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"

namespace olai {

void TraceRegion::validate() const {
  requireIntact(length > 0 && begin < kSymbolPoints && length <= kSymbolPoints - begin,
                "a region lies outside the trace");
}

void ExpertsModel::validate() const {
  for (const Expert& expert : experts) {
    expert.region.validate();
    expert.machine.validate();
    requireIntact(expert.classes.size() == 2 && expert.machine.counts.size() == 2 &&
                      expert.machine.dimension == 2 * expert.region.length,
                  "an expert does not fit its region");
  }
}

Experts::Experts(const ExpertsModel& model, const Script& script) : order_(model.order) {
  for (const ExpertsModel::Expert& expert : model.experts) {
    experts_.push_back({formsNamed(script, expert.classes), expert.region, Svm(expert.machine)});
  }
}

std::optional<ExpertOpinion> Experts::reconsider(const Ink& ink, Symbol form) const {
  std::optional<ExpertOpinion> surest;
  Stroke points;
  for (const Expert& expert : experts_) {
    if (expert.forms[0] != form && expert.forms[1] != form) continue;
    if (points.empty()) points = tracePoints(ink, order_);
    const Stroke region = expert.region.of(points);
    const std::vector<double> chances = expert.svm.probabilities(concatenatedXy(region));
    const std::size_t winner = chances[1] > chances[0] ? 1 : 0;
    if (surest && surest->probability >= chances[winner]) continue;
    const Box box = boundsOf(ink);
    surest = {form, expert.forms[expert.forms[0] == form ? 1 : 0], expert.forms[winner],
              chances[winner],
              transformed({region}, box.width(), box.height(), box.left, box.top).front()};
  }
  return surest;
}

void Experts::weighIn(const Ink& ink, Scores& scores) const {
  /// An expert's log odds count this much beside the classifier's, which saw the same ink and more.
  constexpr double kExpertWeight = 0.3;
  const std::optional<ExpertOpinion> opinion = reconsider(ink, scores.best());
  if (!opinion) return;
  float& winner = scores.logProbabilities[opinion->verdict];
  float& loser =
      scores.logProbabilities[opinion->verdict == opinion->asked ? opinion->rival : opinion->asked];
  if (std::min(winner, loser) <= kImpossible) return;
  const double both = std::log(std::exp(winner) + std::exp(loser));
  const double lead =
      winner - loser + kExpertWeight * std::log(opinion->probability / (1 - opinion->probability));
  winner = static_cast<float>(both - std::log1p(std::exp(-lead)));
  loser = static_cast<float>(both - std::log1p(std::exp(lead)));
}

}  // namespace olai
