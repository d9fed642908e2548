#include <fmt/format.h>

#include <mutex>

#include "app/train/muon.h"
#include "app/train/stage.h"
#include "app/train/word_batches.h"
#include "app/train/word_net.h"
#include "core/base/hash.h"
#include "core/base/model_file.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/formats/read_ink.h"
#include "core/ink/variation.h"

namespace olai {
namespace {

constexpr int kWordStepsPerRound = 100;
constexpr int kBatchesToEstimateOn = 20;
constexpr double kWarmUpSteps = 60;
/// The share of the steps over which the rate falls to nothing.
constexpr double kCoolingShare = 0.8;

/// Leaves the gradients in the network, and returns the summed loss.
double learnFrom(WordNet& net, const WordBatch& batch) {
  const torch::Tensor logits = net.forward(batch.pictures);
  const torch::Tensor gradient = logits.detach().softmax(2).contiguous();
  Columns columns{static_cast<std::size_t>(logits.size(1)),
                  static_cast<std::size_t>(logits.size(2))};
  auto* next = gradient.data_ptr<float>();
  double loss = 0;
  for (const WordLesson& lesson : batch.lessons) {
    columns.values.assign(next, next + columns.count * columns.glyphs);
    const float score = toGradient(columns, lesson.glyphs, lesson.spans);
    if (score > kNoAlignment) loss -= score;
    next = std::ranges::copy(columns.values, next).out;
  }
  net.zero_grad(true);
  logits.backward(gradient);
  return loss;
}

void copyTensors(const std::vector<torch::Tensor>& from, const std::vector<torch::Tensor>& to) {
  const torch::NoGradGuard noGradients;
  for (std::size_t i = 0; i < from.size(); ++i) to[i].copy_(from[i]);
}

WordLessons::Mix mixOf(const WordTrainOptions& options) {
  WordLessons::Mix mix{.scripts = {}, .printed = options.printedShare};
  for (const std::string& text : options.mix) {
    const std::vector<std::string_view> parts = split(text, '=');
    const double share = parseNumber(parts.back()).value_or(0);
    if (parts.size() != 2 || share <= 0) throw UsageError(excerpt(text) + " is not SCRIPT=SHARE");
    mix.scripts[Script::named(parts[0]).name()] = share;
  }
  return mix;
}

std::vector<WrittenWord> realWordsOf(const WordTrainOptions& options) {
  const Script& script = Script::named(options.stage.script);
  std::vector<WrittenWord> words;
  for (const Path& path : options.realWords) {
    for (const Sample& sample : readLabelledSamples(path)) {
      const std::optional<Symbols> symbols = script.toSymbols(sample.label);
      if (!symbols)
        throw Error(path, excerpt(sample.label) + " cannot be written in " + script.name());
      WrittenWord& word =
          words.emplace_back(WrittenWord{&script, *symbols, inXHeights(sample.ink)});
      for (const Sample::Part& part : sample.parts) word.strokes.push_back(part.strokes);
      if (word.strokes.size() != symbols->size()) word.strokes.assign(symbols->size(), {});
    }
  }
  return words;
}

std::string recipeOf(const WordTrainOptions& options) {
  std::string recipe = fmt::format("{}, print {}, seed {}", join(options.mix, " "),
                                   options.printedShare, options.seed);
  for (const Path& path : options.realWords) recipe += ", words " + fingerprintOf(path);
  return recipe;
}

/// Each thread learns from its own batches on its own copy of the network, and none waits for
/// another but to apply a step. So a core that is busy with something else slows nothing down, and
/// only one thread gives the same result every time.
class WordTraining {
 public:
  explicit WordTraining(const WordTrainOptions& options)
      : options_(options.stage),
        stage_(options.stage, recipeOf(options)),
        net_(options_.bfloat),
        optimiser_(net_.parameters()),
        step_(stage_.resume([&](torch::serialize::InputArchive& archive) {
          net_.load(archive);
          optimiser_.load(archive);
        })),
        nextBatch_(step_) {
    if (step_ > 0 && isDone()) return;
    lessons_ = std::make_unique<WordLessons>(options.corpora, mixOf(options), realWordsOf(options));
    // A later stage must not repeat the lessons of the one before.
    batches_ = std::make_unique<WordBatches>(
        *lessons_, mixHash(mixHash(options_.steps, options_.script[0]), options.seed));
    if (step_ == 0 && !options_.startFrom.empty()) startFrom(options_.startFrom);
  }

  void work() {
    torch::set_num_threads(1);
    WordNet own(options_.bfloat);
    std::unique_lock lock(mutex_);
    copyTensors(net_.buffers(), own.buffers());
    while (!stage_.mustStop(nextBatch_)) {
      copyTensors(net_.parameters(), own.parameters());
      const int number = nextBatch_++;
      lock.unlock();
      const WordBatch batch = batches_->at(number);
      const double loss = learnFrom(own, batch);
      lock.lock();
      apply(own, loss, batch.lessons.size());
    }
  }

  bool isDone() const { return step_ >= options_.steps; }

  void finish() {
    if (words_ > 0) save();
    if (isDone()) saveModel(net_.exported(), options_.out, options_.script);
  }

 private:
  void startFrom(const Path& model) {
    std::vector<torch::Tensor> pictures;
    for (int i = 0; i < kBatchesToEstimateOn; ++i) pictures.push_back(batches_->at(i).pictures);
    net_.startFrom(loadModel<WordModel>(model, ModelFile::read(model).script), std::move(pictures));
  }

  void apply(const WordNet& taught, double loss, std::size_t words) {
    std::vector<torch::Tensor> gradients;
    for (const torch::Tensor& parameter : taught.parameters())
      gradients.push_back(parameter.grad());
    const double left = 1 - static_cast<double>(step_) / options_.steps;
    optimiser_.step(gradients,
                    options_.rate * std::min({++step_ / kWarmUpSteps, left / kCoolingShare, 1.0}));
    copyTensors(taught.buffers(), net_.buffers());
    loss_ += loss;
    words_ += words;
    if (step_ % kWordStepsPerRound == 0) save();
  }

  void save() {
    for (const torch::Tensor& parameter : net_.parameters()) {
      if (!parameter.isfinite().all().item<bool>())
        throw Error(options_.checkpoint, "training has diverged; this checkpoint is from before");
    }
    stage_.save(step_, [&](torch::serialize::OutputArchive& archive) {
      net_.save(archive);
      optimiser_.save(archive);
    });
    fmt::print(stderr, "step {} of {}: loss {:.3f} on {} words, {:.0f} s\n", step_, options_.steps,
               loss_ / static_cast<double>(words_), words_, stage_.seconds());
    loss_ = 0;
    words_ = 0;
  }

  const StageOptions& options_;
  const Stage stage_;
  std::unique_ptr<const WordLessons> lessons_;
  std::unique_ptr<WordBatches> batches_;
  std::mutex mutex_;
  WordNet net_;
  Muon optimiser_;
  int step_;
  int nextBatch_;
  double loss_ = 0;
  std::size_t words_ = 0;
};

}  // namespace

void averageWords(const std::vector<Path>& networks, const Path& out, const std::string& script) {
  std::optional<WordModel> mean;
  for (std::size_t count = 1; const Path& path : networks) {
    const auto model = loadModel<WordModel>(path, ModelFile::read(path).script);
    if (mean && !mean->hasShapeOf(model))
      throw Error(path, "this network has other layers or glyphs than the first");
    mean = blended(mean.value_or(model), model, 1 / static_cast<float>(count++));
  }
  saveModel(mean.value(), out, script);
}

bool trainWords(const WordTrainOptions& options) {
  torch::manual_seed(1);
  torch::set_num_threads(1);
  WordTraining training(options);
  const int threads = options.stage.threads;
  parallelFor(
      threads, [&](std::size_t) { training.work(); }, threads);
  training.finish();
  return training.isDone();
}

}  // namespace olai
