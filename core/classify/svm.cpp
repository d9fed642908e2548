#include "core/classify/svm.h"

#include <libsvm/svm.h>

#include <Eigen/Core>
#include <numeric>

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
  requireIntact(classes >= 2 && classes <= 1024 && dimension > 0 && dimension <= 4096 && gamma > 0 &&
                    total * classes < 100'000'000 && vectors.size() == total * dimension &&
                    pairs.size() == classes * (classes - 1) / 2,
                "the machine's sizes do not fit");
  for (std::size_t i = 0, p = 0; i < classes; ++i) {
    for (std::size_t j = i + 1; j < classes; ++j, ++p) {
      requireIntact(pairs[p].members.size() == pairs[p].coefficients.size(), "a pair's sizes do not fit");
      for (const std::uint16_t member : pairs[p].members) {
        requireIntact(member < counts[i] + counts[j], "a support vector is missing");
      }
    }
  }
}

/// libsvm's model points into these. It is given the kernel precomputed, since Eigen's dense
/// products are many times faster than its sparse ones.
struct Svm::Machine {
  Eigen::MatrixXf vectors;
  float gamma;
  std::vector<svm_node> serials;
  std::vector<svm_node*> serialPointers;
  std::vector<std::vector<double>> coefficients;
  std::vector<double*> coefficientPointers;
  std::vector<double> rho, slopes, offsets;
  std::vector<int> labels, counts;
  svm_model model{};
};

Svm::Svm(const SvmModel& model) : machine_(std::make_unique<Machine>()) {
  Machine& m = *machine_;
  const std::vector<std::size_t> starts = startsOf(model);
  const std::size_t classes = model.counts.size();
  const auto total = static_cast<int>(starts.back());
  m.vectors = Eigen::MatrixXf::Map(model.vectors.data(), model.dimension, total);
  m.gamma = model.gamma;
  for (int i = 0; i < total; ++i) m.serials.push_back({0, i + 1.0});
  for (svm_node& serial : m.serials) m.serialPointers.push_back(&serial);
  m.coefficients.assign(classes - 1, std::vector<double>(total));
  for (auto& row : m.coefficients) m.coefficientPointers.push_back(row.data());
  auto pair = model.pairs.begin();
  for (std::size_t i = 0; i < classes; ++i) {
    m.labels.push_back(static_cast<int>(i));
    m.counts.push_back(static_cast<int>(model.counts[i]));
    for (std::size_t j = i + 1; j < classes; ++j, ++pair) {
      for (std::size_t k = 0; k < pair->members.size(); ++k) {
        const std::size_t member = pair->members[k];
        (member < model.counts[i] ? m.coefficients[j - 1][starts[i] + member]
                                  : m.coefficients[i][starts[j] + member - model.counts[i]]) = pair->coefficients[k];
      }
      m.rho.push_back(pair->rho);
      m.slopes.push_back(pair->sigmoidSlope);
      m.offsets.push_back(pair->sigmoidOffset);
    }
  }
  m.model.param.svm_type = C_SVC;
  m.model.param.kernel_type = PRECOMPUTED;
  m.model.nr_class = static_cast<int>(classes);
  m.model.l = total;
  m.model.SV = m.serialPointers.data();
  m.model.sv_coef = m.coefficientPointers.data();
  m.model.rho = m.rho.data();
  m.model.probA = m.slopes.data();
  m.model.probB = m.offsets.data();
  m.model.label = m.labels.data();
  m.model.nSV = m.counts.data();
}

Svm::Svm(Svm&&) noexcept = default;
Svm::~Svm() = default;

std::vector<double> Svm::probabilities(std::span<const float> features) const {
  const Machine& m = *machine_;
  const auto input = Eigen::VectorXf::Map(features.data(), m.vectors.rows());
  const Eigen::ArrayXf kernel = (-m.gamma * (m.vectors.colwise() - input).colwise().squaredNorm().array()).exp();
  std::vector<svm_node> row(1);
  row.reserve(kernel.size() + 2);
  for (int i = 0; i < kernel.size(); ++i) row.push_back({i + 1, kernel[i]});
  row.push_back({-1, 0});
  std::vector<double> result(m.labels.size());
  svm_predict_probability(&m.model, row.data(), result.data());
  return result;
}

}  // namespace olai
