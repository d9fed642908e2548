#include <fmt/core.h>

#include "app/train/shape_net.h"
#include "app/train/stage.h"
#include "core/base/hash.h"
#include "core/base/model_file.h"
#include "core/base/text.h"
#include "core/ink/raster.h"
#include "core/language/word_list.h"
#include "core/training/font_ink.h"
#include "core/training/lessons.h"

namespace olai {
namespace {

constexpr std::int64_t kBatch = 128;
constexpr int kStepsPerRound = 1000;

Lessons::Source loadSource(const Script& script, const std::string& text,
                           const std::vector<std::string>& heldOut, SymbolBank& validation) {
  const std::size_t equals = text.find('=');
  const std::optional<double> weight = parseNumber(text.substr(0, equals));
  if (!weight || equals == text.npos) throw UsageError(excerpt(text) + " is not WEIGHT=PATH");
  SymbolBank bank(script);
  for (const std::string_view path : split(std::string_view(text).substr(equals + 1), ',')) {
    if (path != "fonts") {
      bank.add(SymbolBank::load(script, {path}));
      continue;
    }
    for (const std::string& family : FontInk::families(script)) bank.addFont(family);
  }
  const auto isHeldOut = [&](const LabelledInk& sample) {
    return std::count(heldOut.begin(), heldOut.end(), sample.writer) > 0;
  };
  validation.add(bank.filtered(isHeldOut));
  bank = bank.filtered(std::not_fn(isHeldOut));
  bank.deriveParts();
  if (bank.samples().empty()) throw Error(text, "holds no labelled " + script.name() + " symbols");
  fmt::print(stderr, "{}: {} samples of {} forms\n", text, bank.samples().size(),
             bank.forms().size());
  return {std::move(bank), *weight};
}

std::vector<Symbols> spellingsOf(const Script& script, const Path& list) {
  std::vector<Symbols> words;
  if (list.empty()) return words;
  for (const WeightedWord& word : loadWordList(list)) {
    if (auto symbols = script.toSymbols(word.text)) words.push_back(std::move(*symbols));
  }
  return words;
}

/// Pictures and answers, from a function that gives the lesson for each index.
template <typename LessonAt>
std::pair<torch::Tensor, torch::Tensor> batchOf(std::int64_t size, int side,
                                                const LessonAt& lessonAt) {
  torch::Tensor pictures = torch::empty({size, side, side, kRasterChannels});
  torch::Tensor answers = torch::empty({size}, torch::kLong);
  for (std::int64_t i = 0; i < size; ++i) {
    const Lessons::Lesson lesson = lessonAt(i);
    const Raster picture = rasterise(lesson.ink, side, lesson.minExtent);
    std::copy(picture.begin(), picture.end(), pictures.data_ptr<float>() + i * picture.size());
    answers.data_ptr<std::int64_t>()[i] = static_cast<std::int64_t>(lesson.answer);
  }
  return {pictures, answers};
}

double accuracyOf(ShapeNet& net, int side, const SymbolBank& bank, const Lessons& lessons) {
  const torch::NoGradGuard noGradients;
  net.eval();
  const std::int64_t count = std::ssize(bank.samples());
  std::int64_t right = 0;
  for (std::int64_t first = 0; first < count; first += kBatch) {
    const auto [pictures, answers] =
        batchOf(std::min(kBatch, count - first), side, [&](std::int64_t i) {
          const LabelledInk& sample = bank.samples()[first + i];
          return Lessons::Lesson{sample.ink, 0, lessons.answerFor(sample.form)};
        });
    right += net.forward(pictures).slice(1, 0, -1).argmax(1).eq(answers).sum().item<std::int64_t>();
  }
  net.train();
  return 100.0 * static_cast<double>(right) / static_cast<double>(std::max<std::int64_t>(count, 1));
}

/// A short warm-up, then a straight line down to zero.
double rateAt(int step, const StageOptions& options) {
  return options.rate * std::min((step + 1) / 300.0, 1 - static_cast<double>(step) / options.steps);
}

}  // namespace

bool trainNetwork(const ShapeTrainOptions& shapes) {
  const StageOptions& options = shapes.stage;
  const Stage stage(
      options, fmt::format("{}, roughness {}, {} held out", shapes.review ? "review" : "shapes",
                           shapes.roughness, shapes.heldOutWriters.size()));
  torch::set_num_threads(options.threads);
  torch::manual_seed(1);
  const Script& script = Script::named(options.script);
  SymbolBank validation = SymbolBank::load(script, shapes.validation);
  std::vector<Lessons::Source> sources;
  for (const std::string& source : shapes.sources) {
    sources.push_back(loadSource(script, source, shapes.heldOutWriters, validation));
  }
  const Lessons lessons(std::move(sources), FontInk(FontInk::usualFamily(script), script).measure(),
                        spellingsOf(script, shapes.words), shapes.roughness);
  std::vector<std::string> classes;
  for (const Symbol form : lessons.classes()) classes.push_back(script.form(form).text);

  const std::vector<ConvLayer> layers = ShapeNet::architecture(shapes.review);
  const int side = pictureSize(layers);
  ShapeNet net(layers, classes, options.bfloat);
  torch::optim::SGD optimiser(
      net.parameters(),
      torch::optim::SGDOptions(options.rate).momentum(0.9).nesterov(true).weight_decay(2e-4));
  int step = stage.resume([&](torch::serialize::InputArchive& archive) {
    net.load(archive);
    optimiser.load(archive);
  });
  if (step == 0 && !options.startFrom.empty()) {
    Random random(0);
    net.startFrom(
        loadModel<NetworkModel>(options.startFrom, ModelFile::read(options.startFrom).script),
        batchOf(4 * kBatch, side, [&](auto) { return lessons.next(random); }).first);
  }
  const auto criterion = torch::nn::functional::CrossEntropyFuncOptions().label_smoothing(0.03);

  while (!stage.mustStop(step)) {
    double lossSum = 0;
    const int first = step;
    do {
      Random random(mixHash(0, step));
      const auto [pictures, answers] =
          batchOf(kBatch, side, [&](auto) { return lessons.next(random); });
      optimiser.param_groups()[0].options().set_lr(rateAt(step, options));
      optimiser.zero_grad();
      const torch::Tensor loss =
          torch::nn::functional::cross_entropy(net.forward(pictures), answers, criterion);
      loss.backward();
      optimiser.step();
      net.keepGainsPositive();
      lossSum += loss.item<double>();
    } while (++step % kStepsPerRound != 0 && !stage.mustStop(step));
    stage.save(step, [&](torch::serialize::OutputArchive& archive) {
      net.save(archive);
      optimiser.save(archive);
    });
    const std::string accuracy =
        validation.samples().empty()
            ? ""
            : fmt::format(", valid {:.2f}%", accuracyOf(net, side, validation, lessons));
    fmt::print(stderr, "step {} of {}: loss {:.3f}{}, {:.0f} s\n", step, options.steps,
               lossSum / (step - first), accuracy, stage.seconds());
  }
  if (step < options.steps) return false;
  if (shapes.review) {
    saveModel(ReviewModel{net.exported()}, options.out, script.name());
  } else {
    saveModel(net.exported(), options.out, script.name());
  }
  return true;
}

}  // namespace olai
