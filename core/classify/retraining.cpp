#include "core/classify/retraining.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>

#include "core/base/random.h"

namespace olai {
namespace {

using Matrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

constexpr std::size_t kWordsInBatch = 8;
/// Few words get few steps, so that one wrong correction moves little.
constexpr std::size_t kStepsPerWord = 6;
constexpr std::size_t kMostHeadSteps = 110;
/// The last so many layers along the line are retrained, and the glyphs.
constexpr std::size_t kLayersRetrained = 2;
constexpr float kHeadRate = 2.4e-3F;
constexpr float kFeatureDropout = 0.35F;
/// The share of the way from the shipped weights to the trained ones that is kept.
constexpr float kShareKept = 0.4F;
constexpr float kMeanMemory = 0.9F;
constexpr float kSquaresMemory = 0.99F;

/// By our own kernel, which is several times faster than Eigen's portable build.
Matrix product(const Matrix& left, const Matrix& right) {
  const Panels panels({right.data(), static_cast<std::size_t>(right.size())}, right.cols());
  std::vector<const float*> rows;
  for (Eigen::Index row = 0; row < left.rows(); ++row) rows.push_back(left.row(row).data());
  const std::vector<float> noBiases(panels.outputs());
  Matrix result(left.rows(), panels.outputs());
  convolve({rows, 1, static_cast<std::size_t>(left.cols()), 0, panels.outputs(), panels.data(),
            noBiases.data(), result.data(), false});
  return result.leftCols(right.cols());
}

/// Weights under Adam, with one step size for the whole matrix: the weights of letters that the
/// lessons lack get tiny gradients, and should not move as far as the rest.
struct Trained {
  Matrix values;
  Matrix mean;
  float square = 0;

  Trained(const std::vector<float>& weights, Eigen::Index outputs)
      : values(Matrix::Map(weights.data(), std::ssize(weights) / outputs, outputs)),
        mean(Matrix::Zero(values.rows(), outputs)) {}

  void step(const Matrix& gradient, float rate, int steps) {
    mean = kMeanMemory * mean + (1 - kMeanMemory) * gradient;
    square = std::lerp(gradient.squaredNorm() / static_cast<float>(gradient.size()), square,
                       kSquaresMemory);
    const float usual =
        std::sqrt(square / (1 - std::pow(kSquaresMemory, static_cast<float>(steps))));
    // Words that are read well already must not be blown up into large steps.
    constexpr float kLeastGradient = 0.003F;
    values -= rate / (usual + kLeastGradient) * mean;
  }
  void blendInto(std::vector<float>& weights) const {
    auto shipped = Matrix::Map(weights.data(), values.rows(), values.cols());
    shipped += kShareKept * (values - shipped);
  }
};

std::size_t layersLeftAlone(const WordModel& head) {
  return head.layers.size() - std::min(head.layers.size(), kLayersRetrained);
}

class HeadTrainer {
 public:
  explicit HeadTrainer(const WordModel& model)
      : model_(model),
        first_(layersLeftAlone(model)),
        glyphs_(model.glyphWeights, std::ssize(model.glyphs)) {
    for (std::size_t i = first_; i < model.layers.size(); ++i)
      layers_.emplace_back(model.layers[i].weights, model.layers[i].outputs);
  }

  void step(const std::vector<const HeadLesson*>& batch, float rate, Random& random) {
    ++steps_;
    Matrix x = stacked(batch, random);
    std::vector<Matrix> inputs;
    std::vector<Matrix> results;
    for (std::size_t i = 0; i < layers_.size(); ++i) {
      const WordLayer& layer = model_.layers[first_ + i];
      Matrix& windows = inputs.emplace_back(Matrix::Zero(x.rows(), layer.columns * x.cols()));
      forEachTap(layer, [&](auto to, auto from, auto count, auto tap) {
        windows.block(to, tap * x.cols(), count, x.cols()) = x.middleRows(from, count);
      });
      x += results.emplace_back((product(windows, layers_[i].values).rowwise() +
                                 Eigen::RowVectorXf::Map(layer.biases.data(), x.cols()))
                                    .cwiseMax(0));
    }
    const Matrix error =
        errorOf(product(x, glyphs_.values).rowwise() +
                    Eigen::RowVectorXf::Map(model_.glyphBiases.data(), glyphs_.values.cols()),
                batch);
    Matrix back = product(error, glyphs_.values.transpose());
    glyphs_.step(product(x.transpose(), error), rate, steps_);
    for (std::size_t i = layers_.size(); i-- > 0;) {
      const Matrix own = (results[i].array() > 0).select(back, 0);
      if (i > 0) {
        const Matrix spread = product(own, layers_[i].values.transpose());
        forEachTap(model_.layers[first_ + i], [&](auto to, auto from, auto count, auto tap) {
          back.middleRows(from, count) += spread.block(to, tap * back.cols(), count, back.cols());
        });
      }
      layers_[i].step(product(inputs[i].transpose(), own), rate, steps_);
    }
  }

  WordModel result() && {
    glyphs_.blendInto(model_.glyphWeights);
    for (std::size_t i = 0; i < layers_.size(); ++i)
      layers_[i].blendInto(model_.layers[first_ + i].weights);
    return std::move(model_);
  }

 private:
  /// One variant of each word, one under another.
  Matrix stacked(const std::vector<const HeadLesson*>& batch, Random& random) {
    const Eigen::Index channels = glyphs_.values.rows();
    std::vector<float> values;
    starts_ = {0};
    for (const HeadLesson* lesson : batch) {
      const WordFeatures& features = random.pick(lesson->variants);
      values.insert(values.end(), features.begin(), features.end());
      starts_.push_back(std::ssize(values) / channels);
    }
    Matrix x = Matrix::Map(values.data(), starts_.back(), channels);
    Eigen::Array<float, 1, Eigen::Dynamic> kept(channels);
    for (std::size_t word = 0; word < batch.size(); ++word) {
      for (float& share : kept)
        share = random.chance(kFeatureDropout) ? 0 : 1 / (1 - kFeatureDropout);
      x.middleRows(starts_[word], starts_[word + 1] - starts_[word]).array().rowwise() *= kept;
    }
    return x;
  }

  /// For each word and each of the layer's columns: the rows that see it, the rows seen, how many.
  template <typename Use>
  void forEachTap(const WordLayer& layer, const Use& use) const {
    for (std::size_t word = 0; word + 1 < starts_.size(); ++word) {
      for (Eigen::Index tap = 0; tap < layer.columns; ++tap) {
        const Eigen::Index shift = tap * layer.dilation - layer.columnPadding();
        const Eigen::Index count = starts_[word + 1] - starts_[word] - std::abs(shift);
        const Eigen::Index first = starts_[word] + std::max<Eigen::Index>(-shift, 0);
        if (count > 0) use(first, first + shift, count, tap);
      }
    }
  }

  Matrix errorOf(Matrix logits, const std::vector<const HeadLesson*>& batch) const {
    for (auto row : logits.rowwise()) {
      row = (row.array() - row.maxCoeff()).max(-30).exp();
      row /= row.sum();
    }
    for (std::size_t word = 0; word < batch.size(); ++word) {
      auto own = logits.middleRows(starts_[word], starts_[word + 1] - starts_[word]);
      Columns columns{static_cast<std::size_t>(own.rows()),
                      static_cast<std::size_t>(own.cols()),
                      {own.data(), own.data() + own.size()}};
      toGradient(columns, batch[word]->glyphs);
      own = Matrix::Map(columns.values.data(), own.rows(), own.cols()) /
            static_cast<float>(kWordsInBatch);
    }
    return logits;
  }

  WordModel model_;
  std::size_t first_;
  Trained glyphs_;
  std::vector<Trained> layers_;
  std::vector<Eigen::Index> starts_;
  int steps_ = 0;
};

}  // namespace

WordFeatures featuresToLearnFrom(const WordHead& head, WordFeatures features) {
  return head.after(layersLeftAlone(head.model()), std::move(features));
}

std::optional<WordHead> retrained(const WordHead& head,
                                  const std::vector<const HeadLesson*>& lessons,
                                  const std::function<bool()>& giveUp) {
  HeadTrainer trainer(head.model());
  Random random(1);
  const int steps = static_cast<int>(std::min(kStepsPerWord * lessons.size(), kMostHeadSteps));
  for (int step = 0; step < steps; ++step) {
    if (giveUp && giveUp()) return std::nullopt;
    std::vector<const HeadLesson*> batch;
    while (batch.size() < kWordsInBatch) batch.push_back(random.pick(lessons));
    trainer.step(
        batch,
        kHeadRate * std::min(1.0F, 2 - 2 * static_cast<float>(step) / static_cast<float>(steps)),
        random);
  }
  return WordHead(std::move(trainer).result());
}

}  // namespace olai
