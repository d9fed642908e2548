#include <CLI/CLI.hpp>
#include <iostream>
#include <optional>

#include "app/train/options.h"
#include "core/base/system.h"

namespace {

/// The exit status of a training that has stopped early, and can go on.
constexpr int kUnfinished = 3;

/// Returns the exit code if the arguments end the run.
std::optional<int> parse(CLI::App& app, int argc, char** argv) {
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  return std::nullopt;
}

std::optional<int> parse(CLI::App& app, olai::StageOptions& stage, int argc, char** argv) {
  app.add_option("--script", stage.script, "The script that the model is for");
  app.add_option("--out", stage.out, "Folder for the model")->required();
  app.add_option("--checkpoint", stage.checkpoint, "Saved each round, and resumed")->required();
  app.add_option("--start-from", stage.startFrom, "A trained network's file to start from");
  app.add_option("--rate", stage.rate, "Peak learning rate");
  app.add_option("--minutes", stage.minutes, "Stop after so long, with exit status 3")
      ->check(CLI::NonNegativeNumber);
  app.add_option("--stop-at", stage.stopAt, "Stop at this step, with exit status 3")
      ->check(CLI::NonNegativeNumber);
  app.add_option("--threads", stage.threads, "Threads")->check(CLI::PositiveNumber);
  app.add_flag("--bfloat16", stage.bfloat, "Faster on processors with AVX-512 BF16");
  return parse(app, argc, argv);
}

int trainWordNetwork(int argc, char** argv) {
  olai::WordTrainOptions options;
  CLI::App app("Trains words.olm, the network that reads whole words.", "olai-train words");
  app.option_defaults()->always_capture_default();
  app.add_option("--data", options.corpora, "The folder of corpora")->required();
  app.add_option("--mix", options.mix, "SCRIPT=SHARE: each script's share of the lessons");
  app.add_option("--real", options.realWords, "Words of that script, from olai-cli cut-words");
  app.add_option("--printed", options.printedShare, "The share of English lessons that are print")
      ->check(CLI::Range(0.0, 1.0));
  app.add_option("--seed", options.seed, "Another number gives other lessons");
  app.add_option("--steps", options.stage.steps, "Batches of about 45 words; 0 copies --start-from")
      ->check(CLI::NonNegativeNumber);
  if (const std::optional<int> code = parse(app, options.stage, argc, argv)) return *code;
  return olai::trainWords(options) ? 0 : kUnfinished;
}

int averageWordNetworks(int argc, char** argv) {
  std::vector<olai::Path> networks;
  olai::Path out;
  std::string script = "tamil";
  CLI::App app("Averages word networks that were trained from one start.", "olai-train average");
  app.add_option("NETWORK", networks, "One that is named twice counts twice")->required();
  app.add_option("--script", script, "The script that the model is for")->capture_default_str();
  app.add_option("--out", out, "Folder for the model")->required();
  if (const std::optional<int> code = parse(app, argc, argv)) return *code;
  olai::averageWords(networks, out, script);
  return 0;
}

int trainShapeNetwork(int argc, char** argv) {
  olai::ShapeTrainOptions options;
  CLI::App app("Trains Olai's shape network. For the word network, see olai-train words --help.");
  app.option_defaults()->always_capture_default();
  app.add_option("--source", options.sources,
                 "WEIGHT=PATH[,PATH...]: labelled symbols and their share of the lessons; "
                 "the path 'fonts' draws them from the installed fonts")
      ->required();
  app.add_option("--valid", options.validation, "Symbols to measure on after each round");
  app.add_option("--hold-out", options.heldOutWriters, "Writers to measure on and not learn from");
  auto* kind = app.add_option_group("network", "Which network to train")->require_option(1);
  kind->add_option("--words", options.words,
                   "network.olm, with wrong groupings of this list's words");
  kind->add_flag("--review", options.review, "review.olm, which settles the other's doubts");
  app.add_option("--steps", options.stage.steps, "Batches of 128")->check(CLI::PositiveNumber);
  app.add_option("--roughness", options.roughness,
                 "Share of symbols open to stray taps, lifts and the like")
      ->check(CLI::Range(0.0, 1.0));
  if (const std::optional<int> code = parse(app, options.stage, argc, argv)) return *code;
  return olai::trainNetwork(options) ? 0 : kUnfinished;
}

}  // namespace

int main(int argc, char** argv) try {
  // Otherwise glibc hands every tensor back to the kernel, and most of the time goes there.
  olai::keepFreedMemory();
  if (argc > 1 && std::string_view(argv[1]) == "words") return trainWordNetwork(argc - 1, argv + 1);
  if (argc > 1 && std::string_view(argv[1]) == "average")
    return averageWordNetworks(argc - 1, argv + 1);
  return trainShapeNetwork(argc, argv);
} catch (const std::exception& error) {
  std::cerr << "olai-train: " << error.what() << '\n';
  return 1;
}
