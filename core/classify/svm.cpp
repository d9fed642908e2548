#include "core/classify/svm.h"

#include <libsvm/svm.h>

#include <Eigen/Core>
#include <numeric>
#include <span>

#include "core/base/binary.h"

namespace olai {
namespace {

std::vector<std::size_t> startsOf(const SvmModel& model) {
  std::vector<std::size_t> starts{0};
  for (const std::uint32_t count : model.counts) starts.push_back(starts.back() + count);
  return starts;
}

std::size_t pairIndex(std::size_t first, std::size_t second, std::size_t classes) {
  return first * (2 * classes - first - 1) / 2 + second - first - 1;
}

}  // namespace

SvmModel SvmModel::subset(const std::vector<std::size_t>& classes) const {
  const std::vector<std::size_t> starts = startsOf(*this);
  SvmModel part{dimension, gamma, {}, {}, {}};
  for (std::size_t i = 0; i < classes.size(); ++i) {
    part.counts.push_back(counts[classes[i]]);
    part.vectors.insert(part.vectors.end(), vectors.data() + starts[classes[i]] * dimension,
                        vectors.data() + starts[classes[i] + 1] * dimension);
    for (std::size_t j = i + 1; j < classes.size(); ++j) {
      part.pairs.push_back(pairs[pairIndex(classes[i], classes[j], counts.size())]);
    }
  }
  return part;
}

void SvmModel::validate() const {
  const std::size_t classes = counts.size();
  const std::size_t total = startsOf(*this).back();
  requireIntact(classes >= 2 && classes <= 1024 && dimension > 0 && dimension <= 4096 &&
                    gamma > 0 && total * classes < 100'000'000 &&
                    vectors.size() == total * dimension &&
                    pairs.size() == classes * (classes - 1) / 2,
                "the machine's sizes do not fit");
  for (std::size_t i = 0, p = 0; i < classes; ++i) {
    for (std::size_t j = i + 1; j < classes; ++j, ++p) {
      requireIntact(pairs[p].members.size() == pairs[p].coefficients.size(),
                    "a pair's sizes do not fit");
      for (const std::uint16_t member : pairs[p].members) {
        requireIntact(member < counts[i] + counts[j], "a support vector is missing");
      }
    }
  }
}

Svm::Svm(SvmModel model) : model_(std::move(model)), starts_(startsOf(model_)) {
  for (const SvmModel::Pair& pair : model_.pairs) {
    // Older models have pairs whose fit turned upside down.
    slopes_.push_back(-std::abs(pair.sigmoidSlope));
    offsets_.push_back(pair.sigmoidOffset);
  }
}

std::vector<double> Svm::decisions(std::span<const float> features) const {
  const auto vectors = Eigen::MatrixXf::Map(model_.vectors.data(), model_.dimension,
                                            static_cast<Eigen::Index>(starts_.back()));
  const auto input = Eigen::VectorXf::Map(features.data(), model_.dimension);
  const Eigen::ArrayXf kernel =
      (-model_.gamma * (vectors.colwise() - input).colwise().squaredNorm().array()).exp();
  std::vector<double> values;
  values.reserve(model_.pairs.size());
  for (std::size_t i = 0; i < model_.counts.size(); ++i) {
    for (std::size_t j = i + 1; j < model_.counts.size(); ++j) {
      const SvmModel::Pair& pair = model_.pairs[values.size()];
      float sum = -pair.rho;
      for (std::size_t k = 0; k < pair.members.size(); ++k) {
        const std::size_t member = pair.members[k];
        sum += pair.coefficients[k] *
               kernel.data()[member < model_.counts[i] ? starts_[i] + member
                                                       : starts_[j] + member - model_.counts[i]];
      }
      values.push_back(sum);
    }
  }
  return values;
}

std::vector<double> Svm::probabilities(std::span<const float> features) const {
  // libsvm's own sums go over every vector for every pair, sparsely, which is several times slower.
  // So it gets a machine without vectors whose offsets are the decisions, and does the rest.
  std::vector<double> rho = decisions(features);
  for (double& value : rho) value = -value;
  std::vector<int> zeros(model_.counts.size());
  std::vector<double*> noCoefficients(model_.counts.size());
  svm_model machine{};
  machine.param.svm_type = C_SVC;
  machine.nr_class = static_cast<int>(zeros.size());
  machine.sv_coef = noCoefficients.data();
  machine.label = machine.nSV = zeros.data();
  machine.rho = rho.data();
  // libsvm only reads these.
  machine.probA = const_cast<double*>(slopes_.data());
  machine.probB = const_cast<double*>(offsets_.data());
  const svm_node end{-1, 0};
  std::vector<double> result(zeros.size());
  svm_predict_probability(&machine, &end, result.data());
  return result;
}

}  // namespace olai
