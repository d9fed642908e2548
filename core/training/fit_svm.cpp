#include "core/training/fit_svm.h"

#include <libsvm/svm.h>

#include <Eigen/Core>
#include <memory>
#include <mutex>

#include "core/base/error.h"
#include "core/base/parallel.h"

namespace olai {
namespace {

/// A libsvm problem with its RBF kernel worked out beforehand, which Eigen does many times faster.
class KernelProblem {
 public:
  KernelProblem(const std::vector<const Vectors*>& classes, double gamma) {
    std::vector<float> values;
    for (std::size_t label = 0; label < classes.size(); ++label) {
      for (const std::vector<float>& vector : *classes[label])
        values.insert(values.end(), vector.begin(), vector.end());
      labels_.resize(labels_.size() + classes[label]->size(), static_cast<double>(label));
    }
    const auto count = static_cast<int>(labels_.size());
    const auto points = Eigen::MatrixXf::Map(values.data(), std::ssize(values) / count, count);
    const Eigen::VectorXf norms = points.colwise().squaredNorm();
    Eigen::MatrixXf kernel = Eigen::MatrixXf::Zero(count, count);
    kernel.selfadjointView<Eigen::Lower>().rankUpdate(points.transpose(), -2);
    kernel = kernel.selfadjointView<Eigen::Lower>();
    kernel = (static_cast<float>(-gamma) *
              ((kernel.colwise() + norms).rowwise() + norms.transpose()).array())
                 .exp();
    nodes_.reserve(labels_.size() * (labels_.size() + 2));
    for (int i = 0; i < count; ++i) {
      rows_.push_back(&nodes_.emplace_back(svm_node{0, i + 1.0}));
      for (int j = 0; j < count; ++j) nodes_.push_back({j + 1, kernel(j, i)});
      nodes_.push_back({-1, 0});
    }
    problem_ = {count, labels_.data(), rows_.data()};
  }

  const svm_problem& get() const { return problem_; }

 private:
  std::vector<double> labels_;
  std::vector<svm_node> nodes_;
  std::vector<svm_node*> rows_;
  svm_problem problem_{};
};

svm_parameter parametersFor(double cost) {
  static std::once_flag silenced;
  std::call_once(silenced, [] { svm_set_print_string_function([](const char*) {}); });
  svm_parameter parameters{};
  parameters.svm_type = C_SVC;
  parameters.kernel_type = PRECOMPUTED;
  parameters.cache_size = 50;
  parameters.eps = 1e-3;
  parameters.C = cost;
  parameters.shrinking = 1;

  return parameters;
}

SvmModel::Pair fitPair(const Vectors& first, const Vectors& second, const SvmSettings& settings) {
  const KernelProblem problem({&first, &second}, settings.gamma);
  const svm_parameter parameters = parametersFor(settings.cost);
  const auto release = [](svm_model* model) { svm_free_and_destroy_model(&model); };
  const std::unique_ptr<svm_model, decltype(release)> model(svm_train(&problem.get(), &parameters),
                                                            release);
  SvmModel::Pair pair{{}, {}, static_cast<float>(model->rho[0])};
  for (int i = 0; i < model->l; ++i) {
    pair.members.push_back(static_cast<std::uint16_t>(model->sv_indices[i] - 1));
    pair.coefficients.push_back(static_cast<float>(model->sv_coef[0][i]));
  }
  return pair;
}

/// Each vector's decision by a machine that did not see it; positive if it is right.
std::vector<double> heldOutMargins(const Vectors& first, const Vectors& second,
                                   const SvmSettings& settings) {
  constexpr std::size_t kFolds = 3;
  std::vector<double> margins;
  for (std::size_t fold = 0; fold < kFolds; ++fold) {
    std::array<Vectors, 2> seen;
    std::array<Vectors, 2> unseen;
    for (std::size_t side = 0; side < 2; ++side) {
      const Vectors& all = side == 0 ? first : second;
      for (std::size_t i = 0; i < all.size(); ++i)
        (i % kFolds == fold ? unseen : seen)[side].push_back(all[i]);
    }
    if (seen[0].empty() || seen[1].empty()) continue;
    const SvmModel::Pair pair = fitPair(seen[0], seen[1], settings);
    seen[0].insert(seen[0].end(), seen[1].begin(), seen[1].end());
    const auto view = [](const std::vector<float>& vector) {
      return Eigen::VectorXf::Map(vector.data(), std::ssize(vector));
    };
    for (std::size_t side = 0; side < 2; ++side) {
      for (const std::vector<float>& vector : unseen[side]) {
        double decision = -pair.rho;
        for (std::size_t k = 0; k < pair.members.size(); ++k)
          decision += pair.coefficients[k] *
                      std::exp(-settings.gamma *
                               (view(seen[0][pair.members[k]]) - view(vector)).squaredNorm());
        margins.push_back(side == 0 ? decision : -decision);
      }
    }
  }
  return margins;
}

/// Platt's fit, with one slope for all pairs. Fitted on one small pair it is flat or upside down,
/// and coupling hundreds of flat sigmoids leaves no class likely.
float sigmoidSlope(const std::vector<double>& margins) {
  constexpr double kFlattest = 1;
  constexpr double kSteepest = 7;
  constexpr double kStep = 0.25;
  const double target = 1 - 1 / (static_cast<double>(margins.size()) + 2);
  std::pair best{std::numeric_limits<double>::infinity(), kFlattest};
  for (int step = 0; kFlattest + step * kStep <= kSteepest; ++step) {
    const double steepness = kFlattest + step * kStep;
    double loss = 0;
    for (const double margin : margins)
      loss += std::log1p(std::exp(-steepness * margin)) + (1 - target) * steepness * margin;
    best = std::min(best, {loss, steepness});
  }
  return static_cast<float>(-best.second);
}

/// At most about `total` vectors, taken evenly from each class.
std::vector<Vectors> thinned(const std::vector<Vectors>& classes, std::size_t total) {
  const std::size_t each = std::max<std::size_t>(total / classes.size(), 5);
  std::vector<Vectors> kept;
  for (const Vectors& all : classes) {
    const std::size_t count = std::min(each, all.size());
    kept.emplace_back();
    for (std::size_t i = 0; i < count; ++i) kept.back().push_back(all[i * all.size() / count]);
  }
  return kept;
}

}  // namespace

SvmModel fitSvm(const std::vector<Vectors>& classes, const SvmSettings& settings) {
  constexpr std::size_t kMostInClass = 5000;
  if (classes.size() < 2) throw Error("an SVM needs samples of at least two symbols");
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t i = 0; i < classes.size(); ++i) {
    if (classes[i].size() > kMostInClass)
      throw Error("a symbol has over 5000 samples; fit on cluster means with --clusters");
    for (std::size_t j = i + 1; j < classes.size(); ++j) pairs.emplace_back(i, j);
  }
  SvmModel model{static_cast<std::uint32_t>(classes[0][0].size()),
                 static_cast<float>(settings.gamma),
                 {},
                 {},
                 std::vector<SvmModel::Pair>(pairs.size())};
  parallelFor(pairs.size(), [&](std::size_t p) {
    model.pairs[p] = fitPair(classes[pairs[p].first], classes[pairs[p].second], settings);
  });

  constexpr std::size_t kMostCalibrated = 400;
  std::vector<std::vector<double>> margins(std::min(pairs.size(), kMostCalibrated));
  parallelFor(margins.size(), [&](std::size_t i) {
    const auto [first, second] = pairs[i * pairs.size() / margins.size()];
    margins[i] = heldOutMargins(classes[first], classes[second], settings);
  });
  for (std::size_t i = 1; i < margins.size(); ++i)
    margins[0].insert(margins[0].end(), margins[i].begin(), margins[i].end());
  const float slope = sigmoidSlope(margins[0]);
  for (SvmModel::Pair& pair : model.pairs) pair.sigmoidSlope = slope;

  // Vectors that support no pair are left out, and the members are numbered again.
  std::vector<std::vector<int>> numbers;
  for (const Vectors& vectors : classes) numbers.emplace_back(vectors.size(), -1);
  const auto numberOf = [&](std::size_t p, std::size_t member) -> int& {
    const std::size_t split = classes[pairs[p].first].size();
    return member < split ? numbers[pairs[p].first][member]
                          : numbers[pairs[p].second][member - split];
  };
  for (std::size_t p = 0; p < pairs.size(); ++p) {
    for (const std::uint16_t member : model.pairs[p].members) numberOf(p, member) = 0;
  }
  for (std::size_t c = 0; c < classes.size(); ++c) {
    int count = 0;
    for (std::size_t i = 0; i < classes[c].size(); ++i) {
      if (numbers[c][i] < 0) continue;
      numbers[c][i] = count++;
      model.vectors.insert(model.vectors.end(), classes[c][i].begin(), classes[c][i].end());
    }
    model.counts.push_back(count);
  }
  for (std::size_t p = 0; p < pairs.size(); ++p) {
    for (std::uint16_t& member : model.pairs[p].members) {
      const bool second = member >= classes[pairs[p].first].size();
      member = static_cast<std::uint16_t>(numberOf(p, member) +
                                          (second ? model.counts[pairs[p].first] : 0));
    }
  }
  return model;
}

SvmSettings searchSvmSettings(const std::vector<Vectors>& classes, const std::vector<double>& costs,
                              const std::vector<double>& gammas) {
  constexpr int kFolds = 5;
  // The kernel is held whole, which bounds how many vectors can take part.
  const std::vector<Vectors> sample =
      thinned(classes, std::min<std::size_t>(150 * classes.size(), 6000));
  std::vector<const Vectors*> pointers;
  for (const Vectors& vectors : sample) pointers.push_back(&vectors);
  SvmSettings best;
  int mostRight = -1;
  for (const double gamma : gammas) {
    const KernelProblem problem(pointers, gamma);
    for (const double cost : costs) {
      const svm_parameter parameters = parametersFor(cost);
      // libsvm draws its folds with rand(), which nothing else here calls.
      std::srand(1);  // NOLINT(cert-msc51-cpp)
      std::vector<double> answers(problem.get().l);
      svm_cross_validation(&problem.get(), &parameters, kFolds, answers.data());
      int right = 0;
      for (std::size_t i = 0; i < answers.size(); ++i)
        right += answers[i] == problem.get().y[i] ? 1 : 0;
      if (right > mostRight) std::tie(mostRight, best) = std::pair(right, SvmSettings{cost, gamma});
    }
  }
  return best;
}

}  // namespace olai
