#include "core/engine/papers/two_dpca.h"

#include <Eigen/Core>

#include "core/base/binary.h"
#include "core/classify/point_features.h"
#include "core/ink/preprocess.h"

namespace olai {
namespace {

using Projection = Eigen::Matrix<float, kSymbolPoints, TwoDpcaModel::kAxes>;
constexpr Eigen::Index kDescriptors = 20;

float nearestDescriptor(const std::vector<float>& known, const std::vector<float>& seen) {
  return (Eigen::MatrixXf::Map(known.data(), kDescriptors, std::ssize(known) / kDescriptors)
              .colwise() -
          Eigen::VectorXf::Map(seen.data(), kDescriptors))
      .colwise()
      .squaredNorm()
      .minCoeff();
}

}  // namespace

std::size_t TwoDpcaModel::PairCheck::decide(const Ink& ordered) const {
  if (firsts.empty()) return looksLikeLongI(vowelSignOf(ordered)) ? 1 : 0;
  const std::vector<float> seen = fourierDescriptors(region.of(joinedTrace(ordered)));
  return nearestDescriptor(seconds, seen) < nearestDescriptor(firsts, seen) ? 1 : 0;
}

std::vector<float> TwoDpcaModel::project(const std::vector<float>& features) const {
  const Eigen::Index points = std::ssize(features) / Eigen::Index{kPointFeatures};
  std::vector<float> projected(points * kAxes);
  Eigen::MatrixXf::Map(projected.data(), points, kAxes) =
      Eigen::MatrixXf::Map(features.data(), kPointFeatures, points)
          .transpose()
          .lazyProduct(Eigen::MatrixXf::Map(axes.data(), kPointFeatures, kAxes));
  return projected;
}

void TwoDpcaModel::validate() const {
  requireIntact(axes.size() == kAxes * kPointFeatures && !neighbourClasses.empty() &&
                    neighbours.size() == neighbourClasses.size() * kAxes * kSymbolPoints,
                "its sizes do not fit");
  for (const std::uint16_t index : neighbourClasses)
    requireIntact(index < classes.size(), "a class is missing");
  for (const PairCheck& check : checks) {
    check.region.validate();
    requireIntact(check.classes.size() == 2 && check.firsts.empty() == check.seconds.empty() &&
                      check.firsts.size() % kDescriptors == 0 &&
                      check.seconds.size() % kDescriptors == 0,
                  "a pair's sizes do not fit");
  }
}

TwoDpca::TwoDpca(TwoDpcaModel model, const Script& script)
    : model_(std::move(model)),
      forms_(formsNamed(script, model_.classes)),
      formCount_(script.forms().size()) {
  for (const auto& check : model_.checks) checkForms_.push_back(formsNamed(script, check.classes));
}

Scores TwoDpca::classify(const Ink& group, double /*minExtent*/) const {
  const Ink ordered = model_.order.apply(group);
  const std::vector<float> projected = model_.project(characterFeatures(joinedTrace(ordered)));
  const auto seen = Projection::Map(projected.data());
  Eigen::ArrayXf distances = Eigen::ArrayXf::Constant(std::ssize(forms_), 1e6F);
  for (std::size_t i = 0; i < model_.neighbourClasses.size(); ++i) {
    float& nearest = distances[model_.neighbourClasses[i]];
    nearest = std::min(
        nearest,
        (Projection::Map(&model_.neighbours[i * projected.size()]) - seen).colwise().norm().sum());
  }
  // The paper stops at the nearest class. The later stages need probabilities, and ink that is
  // far from every class should get low ones, so "not a symbol" competes from a fixed distance.
  constexpr float kNatsPerDistance = 2;
  constexpr float kStrangerDistance = 11;
  const Eigen::ArrayXf logits = kNatsPerDistance * (kStrangerDistance - distances);
  const float total = std::log(1 + logits.exp().sum());
  Scores scores{std::vector(formCount_, kImpossible)};
  const float floor = std::max(logits.maxCoeff() - total - 18, kImpossible + 1);
  for (Eigen::Index i = 0; i < logits.size(); ++i) {
    scores.logProbabilities[forms_[i]] = logits[i] - total > floor ? logits[i] - total : floor;
  }

  const Symbol best = scores.best();
  for (std::size_t i = 0; i < checkForms_.size(); ++i) {
    if (checkForms_[i][0] != best && checkForms_[i][1] != best) continue;
    const Symbol verdict = checkForms_[i][model_.checks[i].decide(ordered)];
    std::swap(scores.logProbabilities[best], scores.logProbabilities[verdict]);
    if (verdict != best) break;
  }
  return scores;
}

}  // namespace olai
