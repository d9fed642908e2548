#pragma once

#include <torch/torch.h>

#include <chrono>
#include <functional>

#include "app/train/options.h"

namespace olai {

/// One network's training, which may stop and go on later from its checkpoint.
class Stage {
 public:
  /// `recipe` names every setting that the result depends on, besides those of `options`.
  Stage(const StageOptions& options, const std::string& recipe);

  /// Passes the checkpoint to `load` and returns its number of steps; 0 if there is none. Throws
  /// Error for one that was made with other settings, or from another network.
  int resume(const std::function<void(torch::serialize::InputArchive&)>& load) const;
  void save(int steps, const std::function<void(torch::serialize::OutputArchive&)>& store) const;

  bool mustStop(int steps) const;
  double seconds() const;

 private:
  const StageOptions& options_;
  std::string recipe_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

/// Tells one file's content from another's, for a recipe.
std::string fingerprintOf(const Path& file);

}  // namespace olai
