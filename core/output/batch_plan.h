#pragma once

#include "core/base/files.h"

namespace olai {

/// One input, and what is to be made of it.
struct BatchFile {
  struct Output {
    std::string format;
    Path path;
  };

  Path input;
  std::vector<Output> outputs{};
};

/// What is left to do for a folder of outputs to be complete.
struct BatchPlan {
  struct Input {
    Path file;
    /// The folder in which it was found; empty if it was named itself.
    Path root{};
  };

  /// An input gives FOLDER/NAME.FORMAT, under the subfolders that it has in its root. An output
  /// that is no older than its input is finished, unless `force`. It makes the folders, and throws
  /// Error if one takes no files.
  BatchPlan(const std::vector<Input>& inputs, const Path& folder,
            const std::vector<std::string>& formats, bool force);

  std::vector<BatchFile> files;
  /// Inputs that have all their outputs.
  std::size_t finished = 0;
  /// Outputs that would destroy something. Their inputs are left out.
  std::vector<Path> refused;
};

}  // namespace olai
