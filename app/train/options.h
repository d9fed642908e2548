#pragma once

#include <string>
#include <vector>

#include "core/base/files.h"

namespace olai {

struct TrainOptions {
  std::string script = "tamil";
  /// Each is WEIGHT=PATH[,PATH...]; the path "fonts" stands for the installed fonts.
  std::vector<std::string> sources;
  std::vector<Path> validation;
  std::vector<std::string> heldOutWriters;
  Path words;
  Path out;
  Path checkpoint;
  Path startFrom;
  int steps = 40000;
  double rate = 0.1;
  double roughness = 1;
  int threads = 1;
  bool bfloat = false;
  /// Train a ReviewModel, which sees larger pictures and no wrong groupings.
  bool review = false;
};

/// Trains, and writes the network to options.out after every round. Takes up a checkpoint.
void trainNetwork(const TrainOptions& options);

}  // namespace olai
