#include "app/train/train_words.h"

#include <fmt/format.h>

#include <chrono>
#include <mutex>
#include <sstream>

#include "app/train/muon.h"
#include "app/train/word_net.h"
#include "core/base/model_file.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/formats/read_ink.h"
#include "core/ink/word_picture.h"
#include "core/training/word_lessons.h"

namespace olai {
namespace {

/// A batch holds words of about one width, and this many pixels of width in all.
constexpr int kBatchWidth = 7000;
constexpr int kWidthStep = 32;
constexpr int kWordStepsPerRound = 250;
constexpr std::size_t kBatchesToEstimateOn = 40;
constexpr double kWarmUpSteps = 60;
/// The share of the steps over which the rate falls to nothing.
constexpr double kCoolingShare = 0.8;

struct WordBatch {
  torch::Tensor pictures;
  std::vector<WordLesson> lessons;
};

class WordBatches {
 public:
  WordBatches(const WordLessons& lessons, std::uint64_t seed) : lessons_(lessons), random_(seed) {}

  WordBatch next() {
    while (true) {
      WordLesson lesson = lessons_.next(random_);
      const int width = (pictureWidthFor(lesson.ink) + kWidthStep - 1) / kWidthStep * kWidthStep;
      std::vector<WordLesson>& waiting = waiting_[width];
      waiting.push_back(std::move(lesson));
      if (std::ssize(waiting) * width >= kBatchWidth)
        return drawn(std::exchange(waiting, {}), width);
    }
  }

 private:
  static WordBatch drawn(std::vector<WordLesson> lessons, int width) {
    const torch::Tensor pictures =
        torch::empty({std::ssize(lessons), kWordPictureHeight, width, kRasterChannels});
    auto* next = pictures.data_ptr<float>();
    for (const WordLesson& lesson : lessons)
      next = std::ranges::copy(drawWord(lesson.ink, width).pixels, next).out;
    return {pictures, std::move(lessons)};
  }

  const WordLessons& lessons_;
  Random random_;
  std::map<int, std::vector<WordLesson>> waiting_;
};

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
  WordLessons::Mix mix;
  for (const std::string& text : options.mix) {
    const std::vector<std::string_view> parts = split(text, '=');
    const double share = parseNumber(parts.back()).value_or(0);
    if (parts.size() != 2 || share <= 0) throw UsageError(excerpt(text) + " is not SCRIPT=SHARE");
    mix.scripts[Script::named(parts[0]).name()] = share;
  }
  return mix;
}

std::vector<WrittenWord> realWordsOf(const WordTrainOptions& options) {
  const Script& script = Script::named(options.script);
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

/// Each thread learns from its own batches on its own copy of the network, and none waits for
/// another but to apply a step. So a core that is busy with something else slows nothing down.
class WordTraining {
 public:
  explicit WordTraining(const WordTrainOptions& options)
      : options_(options),
        lessons_(options.corpora, mixOf(options), realWordsOf(options)),
        net_(options.bfloat),
        optimiser_(net_.parameters()) {
    if (std::filesystem::exists(options.checkpoint))
      resume();
    else if (!options.startFrom.empty())
      startFrom(options.startFrom);
  }

  void work(std::size_t thread) {
    torch::set_num_threads(1);
    WordBatches batches(lessons_,
                        (static_cast<std::uint64_t>(options_.steps + firstStep_) << 8) + thread);
    WordNet own(options_.bfloat);
    std::unique_lock lock(mutex_);
    copyTensors(net_.buffers(), own.buffers());
    while (step_ < options_.steps) {
      copyTensors(net_.parameters(), own.parameters());
      lock.unlock();
      const WordBatch batch = batches.next();
      const double loss = learnFrom(own, batch);
      lock.lock();
      if (step_ < options_.steps) apply(own, loss, batch.lessons.size());
    }
  }

  void writeModel() const { saveModel(net_.exported(), options_.out, options_.script); }

 private:
  void resume() {
    torch::serialize::InputArchive archive;
    archive.load_from(options_.checkpoint);
    net_.load(archive);
    torch::Tensor steps;
    archive.read("steps", steps);
    firstStep_ = step_ = steps.item<int>();
  }

  void startFrom(const Path& model) {
    WordBatches batches(lessons_, 0);
    std::vector<torch::Tensor> pictures(kBatchesToEstimateOn);
    for (torch::Tensor& batch : pictures) batch = batches.next().pictures;
    net_.startFrom(loadModel<WordModel>(model, ModelFile::read(model).script), std::move(pictures));
  }

  void apply(const WordNet& taught, double loss, std::size_t words) {
    std::vector<torch::Tensor> gradients;
    for (const torch::Tensor& parameter : taught.parameters())
      gradients.push_back(parameter.grad());
    const double left = 1 - static_cast<double>(step_) / options_.steps;
    optimiser_.step(gradients, options_.rate * std::min({(step_ - firstStep_ + 1) / kWarmUpSteps,
                                                         left / kCoolingShare, 1.0}));
    loss_ += loss;
    words_ += words;
    if (++step_ % kWordStepsPerRound != 0 && step_ < options_.steps) return;
    copyTensors(taught.buffers(), net_.buffers());
    save();
    fmt::print(stderr, "step {}: loss {:.3f} on {} words, {:.0f} s\n", step_,
               loss_ / static_cast<double>(words_), words_,
               std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count());
    loss_ = 0;
    words_ = 0;
  }

  void save() const {
    for (const torch::Tensor& parameter : net_.parameters()) {
      if (!parameter.isfinite().all().item<bool>())
        throw Error(options_.checkpoint, "training has diverged; this checkpoint is from before");
    }
    torch::serialize::OutputArchive archive;
    net_.save(archive);
    archive.write("steps", torch::tensor(step_));
    std::ostringstream bytes;
    archive.save_to(bytes);
    writeFileAtomically(options_.checkpoint, bytes.str());
    writeModel();
  }

  const WordTrainOptions& options_;
  const WordLessons lessons_;
  std::mutex mutex_;
  WordNet net_;
  Muon optimiser_;
  int firstStep_ = 0;
  int step_ = 0;
  double loss_ = 0;
  std::size_t words_ = 0;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

}  // namespace

void trainWords(const WordTrainOptions& options) {
  torch::manual_seed(1);
  WordTraining training(options);
  parallelFor(
      options.threads, [&](std::size_t thread) { training.work(thread); }, options.threads);
  // The checkpoint may have been finished already.
  training.writeModel();
}

}  // namespace olai
