#pragma once

#include <limits>
#include <string>
#include <vector>

#include "core/base/files.h"

namespace olai {

/// What the training of every network has.
struct StageOptions {
  /// The script whose models folder the result is for.
  std::string script = "tamil";
  Path out{};
  Path checkpoint{};
  /// A trained network of the same kind.
  Path startFrom{};
  int steps = 0;
  double rate = 0;
  /// Training stops after so long, or at this step, and the next run goes on from there.
  double minutes = std::numeric_limits<double>::infinity();
  int stopAt = std::numeric_limits<int>::max();
  int threads = 1;
  bool bfloat = false;
};

struct ShapeTrainOptions {
  StageOptions stage{.steps = 40000, .rate = 0.1};
  /// Each is WEIGHT=PATH[,PATH...]; the path "fonts" stands for the installed fonts.
  std::vector<std::string> sources;
  std::vector<Path> validation;
  std::vector<std::string> heldOutWriters;
  Path words;
  double roughness = 1;
  /// Train a ReviewModel, which sees larger pictures and no wrong groupings.
  bool review = false;
};

struct WordTrainOptions {
  StageOptions stage{.steps = 42000, .rate = 0.006};
  Path corpora;
  /// Each is SCRIPT=SHARE.
  std::vector<std::string> mix{"tamil=32", "kannada=38", "english=30"};
  /// Files of words cut from real pages.
  std::vector<Path> realWords;
  /// See WordLessons::Mix.
  double printedShare = 0;
  /// Runs that differ in this get other lessons.
  int seed = 0;
};

/// Both take up a checkpoint, and write the network once its last step is done. They return false
/// if they stopped before that.
bool trainNetwork(const ShapeTrainOptions& shapes);
bool trainWords(const WordTrainOptions& options);

/// Writes the mean of word networks that were trained from one start. One that is named twice
/// counts twice.
void averageWords(const std::vector<Path>& networks, const Path& out, const std::string& script);

}  // namespace olai
