#include "core/classify/word_gradient.h"

#include <Eigen/Core>
#include <algorithm>
#include <numeric>

#include "core/base/error.h"

namespace olai {
namespace {

using RowMatrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// So many places go backward together, which keeps their windows in the processor's cache.
constexpr std::size_t kPlacesAtOnce = 128;

auto arrayAt(float* values, std::size_t size) {
  return Eigen::ArrayXf::Map(values, static_cast<Eigen::Index>(size));
}

auto arrayAt(const float* values, std::size_t size) {
  return Eigen::ArrayXf::Map(values, static_cast<Eigen::Index>(size));
}

auto matrixAt(float* values, std::size_t rows, std::size_t columns) {
  return RowMatrix::Map(values, static_cast<Eigen::Index>(rows),
                        static_cast<Eigen::Index>(columns));
}

/// The words of a batch, side by side: [row][column][channel].
struct Strip {
  std::size_t rows = 0;
  /// In columns, of each word.
  std::vector<std::size_t> widths{};
  std::size_t channels = 0;
  std::vector<float> values{};

  std::size_t columns() const { return std::reduce(widths.begin(), widths.end()); }
};

Strip stripOf(std::span<const PictureLesson> batch) {
  Strip strip{kWordPictureHeight, {}, kRasterChannels};
  for (const PictureLesson& word : batch) strip.widths.push_back(word.picture.width);
  strip.values.reserve(strip.rows * strip.columns() * strip.channels);
  for (std::size_t row = 0; row < strip.rows; ++row) {
    for (const PictureLesson& word : batch) {
      const std::size_t size = word.picture.width * strip.channels;
      const float* first = &word.picture.pixels[row * size];
      strip.values.insert(strip.values.end(), first, first + size);
    }
  }
  return strip;
}

/// Turns the logits into the loss's gradient by them, and returns the loss.
double toErrors(Strip& logits, std::span<const PictureLesson> batch, std::size_t glyphs) {
  double loss = 0;
  float* next = logits.values.data();
  for (std::size_t word = 0; word < batch.size(); ++word) {
    Columns odds = oddsOf({next, logits.widths[word] * logits.channels}, logits.channels, glyphs);
    const float score = toGradient(odds, batch[word].glyphs);
    if (score > kNoAlignment) loss -= score;
    // Smaller errors would only turn into denormal numbers, which are slow.
    constexpr float kLeastError = 1e-7F;
    for (std::size_t column = 0; column < odds.count; ++column, next += logits.channels) {
      const auto errors = arrayAt(odds.at(column), glyphs);
      arrayAt(next, glyphs) = (errors.abs() < kLeastError).select(0, errors);
    }
  }
  return loss;
}

}  // namespace

/// One convolution, with what its way forward must leave for the way back.
class WordGradient::Layer {
 public:
  Layer(WordLayer shape, bool rectified, float negligible)
      : shape_(std::move(shape)),
        rectified_(rectified),
        negligible_(negligible),
        outputs_((shape_.outputs + kPanel - 1) / kPanel * kPanel) {
    shape_.weights = shape_.biases = {};
  }

  /// Writes the layer's result over the strip.
  void forward(std::span<const float> weights, std::span<const float> biases, Strip& strip) {
    placeWindows(strip);
    padded_.assign((inputRows_ + 2 * shape_.rowPadding) * pitch_, 0);
    forEachWordRow([&](std::size_t plain, std::size_t padded, std::size_t size) {
      std::copy_n(&strip.values[plain], size, &padded_[padded]);
    });
    std::vector<const float*> windows;
    for (const std::size_t start : starts_) windows.push_back(&padded_[start]);
    std::vector<float> paddedBiases(biases.begin(), biases.end());
    paddedBiases.resize(outputs_);
    result_.resize(starts_.size() * outputs_);
    convolve({windows, runs(), runLength(), runStride(), outputs_,
              Panels(weights, shape_.outputs).data(), paddedBiases.data(), result_.data(),
              rectified_});
    if (shape_.residual != 0) {
      arrayAt(strip.values.data(), result_.size()) += arrayAt(result_.data(), result_.size());
    } else {
      strip.values = result_;
    }
    strip.rows = outputRows();
    for (std::size_t& width : strip.widths) width /= shape_.columnStride;
    strip.channels = outputs_;
  }

  /// `errors` is the gradient by the layer's result. If it `goesOn`, that by its input takes its
  /// place.
  void backward(std::span<const float> weights, std::vector<float>& errors,
                std::span<float> byWeights, std::span<float> byBiases, bool goesOn) {
    const std::size_t outputs = shape_.outputs;
    std::ranges::transform(errors, result_, result_.begin(), [this](float error, float result) {
      return result > 0 || !rectified_ ? error : 0;
    });
    const std::vector<std::size_t> places = placesThatCount();
    std::ranges::fill(byBiases, 0);
    for (const std::size_t place : places)
      arrayAt(byBiases.data(), outputs) += arrayAt(&result_[place * outputs_], outputs);
    RowMatrix transposed = RowMatrix::Zero(shape_.outputs, static_cast<Eigen::Index>(depth()));
    forEachGroup(places, [&](auto group) { addWeightGradient(group, transposed); });
    matrixAt(byWeights.data(), depth(), outputs) = transposed.transpose();
    if (!goesOn) return;

    transposed = RowMatrix::Map(weights.data(), transposed.cols(), transposed.rows()).transpose();
    const Panels back({transposed.data(), weights.size()}, depth());
    std::ranges::fill(padded_, 0);
    forEachGroup(places, [&](auto group) { spreadErrors(group, back); });
    if (shape_.residual == 0) errors.assign(inputSize_, 0);
    forEachWordRow([&](std::size_t plain, std::size_t padded, std::size_t size) {
      arrayAt(&errors[plain], size) += arrayAt(&padded_[padded], size);
    });
  }

 private:
  /// A window is so many runs of values. The columns of a dilated one lie apart, so each is a run.
  std::size_t runs() const { return shape_.residual != 0 ? shape_.columns : shape_.rows; }
  std::size_t runLength() const { return depth() / runs(); }
  std::size_t runStride() const {
    return shape_.residual != 0 ? std::size_t(shape_.dilation) * shape_.inputs : pitch_;
  }
  std::size_t depth() const { return std::size_t(shape_.rows) * shape_.columns * shape_.inputs; }
  std::size_t outputRows() const {
    return (inputRows_ + 2 * shape_.rowPadding - shape_.rows) / shape_.rowStride + 1;
  }

  /// In the padded strip each word has its padding to itself.
  void placeWindows(const Strip& strip) {
    const std::size_t padding = 2 * shape_.columnPadding();
    widths_ = strip.widths;
    inputRows_ = strip.rows;
    inputSize_ = strip.values.size();
    pitch_ = (strip.columns() + widths_.size() * padding) * shape_.inputs;
    starts_.clear();
    for (std::size_t row = 0; row < outputRows(); ++row) {
      std::size_t left = row * shape_.rowStride * pitch_;
      for (const std::size_t width : widths_) {
        for (std::size_t column = 0; column < width; column += shape_.columnStride)
          starts_.push_back(left + column * shape_.inputs);
        left += (width + padding) * shape_.inputs;
      }
    }
  }

  /// For each row of each word: where it starts in the plain strip and in the padded one, and its
  /// size.
  template <typename Use>
  void forEachWordRow(const Use& use) const {
    const std::size_t padding = std::size_t(shape_.columnPadding()) * shape_.inputs;
    for (std::size_t row = 0, plain = 0; row < inputRows_; ++row) {
      std::size_t padded = (row + shape_.rowPadding) * pitch_ + padding;
      for (const std::size_t width : widths_) {
        const std::size_t size = width * shape_.inputs;
        use(plain, padded, size);
        plain += size;
        padded += size + 2 * padding;
      }
    }
  }

  template <typename Use>
  static void forEachGroup(std::span<const std::size_t> places, const Use& use) {
    for (std::size_t first = 0; first < places.size(); first += kPlacesAtOnce)
      use(places.subspan(first, std::min(kPlacesAtOnce, places.size() - first)));
  }

  std::vector<std::size_t> placesThatCount() {
    const Eigen::VectorXf squares =
        matrixAt(result_.data(), starts_.size(), outputs_).rowwise().squaredNorm();
    const float least = negligible_ * squares.mean();
    std::vector<std::size_t> places;
    for (Eigen::Index place = 0; place < squares.size(); ++place) {
      if (squares[place] > least) places.push_back(place);
    }
    return places;
  }

  /// Multiplies rows of so many values by panels, and leaves that in `product_`.
  void multiply(std::span<const float* const> rows, std::size_t length, const float* panels) {
    const std::vector<float> noBiases(depth());
    product_.resize(rows.size() * depth());
    convolve({rows, 1, length, 0, depth(), panels, noBiases.data(), product_.data(), false});
  }

  /// Adds the errors at these places times their windows: [output][position in a window].
  void addWeightGradient(std::span<const std::size_t> places, RowMatrix& sum) {
    const std::size_t count = places.size();
    windowPanels_.resize(count * depth());
    RowMatrix errors(shape_.outputs, count);
    for (std::size_t i = 0; i < count; ++i) {
      errors.col(static_cast<Eigen::Index>(i)) =
          arrayAt(&result_[places[i] * outputs_], shape_.outputs);
      float* to = &windowPanels_[i * kPanel];
      for (std::size_t run = 0; run < runs(); ++run) {
        const float* from = &padded_[starts_[places[i]] + run * runStride()];
        for (const float* end = from + runLength(); from < end;
             from += kPanel, to += count * kPanel)
          Eigen::Array<float, kPanel, 1>::Map(to) = Eigen::Array<float, kPanel, 1>::Map(from);
      }
    }
    std::vector<const float*> rows;
    for (const auto& row : errors.rowwise()) rows.push_back(row.data());
    multiply(rows, count, windowPanels_.data());
    sum += matrixAt(product_.data(), rows.size(), depth());
  }

  /// Adds to the padded strip what the errors at these places say of their windows.
  void spreadErrors(std::span<const std::size_t> places, const Panels& transposedWeights) {
    std::vector<const float*> rows;
    for (const std::size_t place : places) rows.push_back(&result_[place * outputs_]);
    multiply(rows, shape_.outputs, transposedWeights.data());
    const float* next = product_.data();
    for (const std::size_t place : places) {
      for (std::size_t run = 0; run < runs(); ++run, next += runLength())
        arrayAt(&padded_[starts_[place] + run * runStride()], runLength()) +=
            arrayAt(next, runLength());
    }
  }

  WordLayer shape_;
  bool rectified_;
  float negligible_;
  /// The shape's, filled up to whole panels.
  std::size_t outputs_;

  std::vector<std::size_t> widths_;
  std::size_t inputRows_ = 0;
  std::size_t inputSize_ = 0;
  /// Values in one row of the padded strip, and where each window starts in that.
  std::size_t pitch_ = 0;
  std::vector<std::size_t> starts_;
  /// On the way back, these two are written over with their gradients.
  std::vector<float> padded_;
  std::vector<float> result_;
  std::vector<float> windowPanels_;
  std::vector<float> product_;
};

WordGradient::WordGradient(const WordModel& shape, float negligible) : gradient_(shape) {
  for (const WordLayer& layer : shape.layers) {
    if (layer.columns * layer.inputs % kPanel != 0)
      throw Error("this word network has a layer that cannot learn a hand");
    layers_.emplace_back(layer, true, negligible);
  }
  layers_.emplace_back(WordLayer{shape.layers.back().outputs,
                                 static_cast<std::int32_t>(shape.glyphs.size()), 1, 1, 1, 1, 0},
                       false, negligible);
}

WordGradient::~WordGradient() = default;

std::optional<double> WordGradient::compute(const WordModel& model,
                                            std::span<const PictureLesson> batch,
                                            const std::function<bool()>& giveUp) {
  const std::vector<std::span<const float>> values = model.tensors();
  const std::vector<std::span<float>> gradients = gradient_.tensors();
  Strip strip = stripOf(batch);
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    if (giveUp && giveUp()) return std::nullopt;
    layers_[i].forward(values[2 * i], values[2 * i + 1], strip);
  }
  const double loss = toErrors(strip, batch, model.glyphs.size());
  for (std::size_t i = layers_.size(); i-- > 0;) {
    if (giveUp && giveUp()) return std::nullopt;
    layers_[i].backward(values[2 * i], strip.values, gradients[2 * i], gradients[2 * i + 1], i > 0);
  }
  return loss;
}

}  // namespace olai
