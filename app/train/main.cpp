#include <malloc.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "app/train/options.h"

int main(int argc, char** argv) try {
  olai::TrainOptions options;
  CLI::App app("Trains Olai's shape network.");
  app.option_defaults()->always_capture_default();
  app.add_option("--script", options.script, "tamil or kannada");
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
  app.add_option("--out", options.out, "Folder for the model")->required();
  app.add_option("--checkpoint", options.checkpoint, "Saved each round, and resumed")->required();
  app.add_option("--start-from", options.startFrom, "A trained network's file to start from");
  app.add_option("--steps", options.steps, "Batches of 128")->check(CLI::PositiveNumber);
  app.add_option("--rate", options.rate, "Peak learning rate");
  app.add_option("--roughness", options.roughness,
                 "Share of symbols open to stray taps, lifts and the like")
      ->check(CLI::Range(0.0, 1.0));
  app.add_option("--threads", options.threads, "Threads")->check(CLI::PositiveNumber);
  app.add_flag("--bfloat16", options.bfloat, "Faster on processors with AVX-512 BF16");
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  // Otherwise glibc hands every tensor back to the kernel, and most of the time goes there.
  mallopt(M_TRIM_THRESHOLD, 2'000'000'000);
  mallopt(M_MMAP_MAX, 0);
  olai::trainNetwork(options);
  return 0;
} catch (const std::exception& error) {
  std::cerr << "olai-train: " << error.what() << '\n';
  return 1;
}
