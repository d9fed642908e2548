#pragma once

#include <string>
#include <vector>

#include "core/base/files.h"

namespace olai {

struct WordTrainOptions {
  Path corpora;
  /// The script whose models folder the result is for.
  std::string script = "tamil";
  /// Each is SCRIPT=SHARE.
  std::vector<std::string> mix{"tamil=32", "kannada=38", "english=30"};
  /// Files of words cut from real pages.
  std::vector<Path> realWords;
  Path out;
  Path checkpoint;
  /// A trained words.olm.
  Path startFrom;
  int steps = 42000;
  double rate = 0.006;
  int threads = 1;
  bool bfloat = false;
};

/// Trains the word network, and writes it to options.out after every round. Takes up a checkpoint.
void trainWords(const WordTrainOptions& options);

}  // namespace olai
