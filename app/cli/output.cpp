#include "app/cli/output.h"

#include "core/base/error.h"
#include "core/evaluation/page_evaluation.h"
#include "core/formats/overwriting.h"

namespace olai::cli {

void guardOutput(const Path& path, Content content, const Arguments& arguments) {
  if (path.empty() || arguments.force) return;
  const auto refusal = [&](const std::string& cause) {
    return UsageError(
        path, cause + ", and writing there would destroy it. Name another file, or add --force.");
  };
  if (holdsHandwriting(path) && (content == Content::Text || !isConvertedCopy(path)))
    throw refusal("this file holds ink");
  std::vector<Path> inputs = arguments.models;
  inputs.push_back(arguments.lexicon);
  for (const Path& input : arguments.inputs) {
    if (content == Content::Text) inputs.push_back(input);
    if (path == arguments.errorSheet) inputs.push_back(labelsBeside(input).value_or(""));
  }
  for (const Path& input : inputs) {
    std::error_code absent;
    if (std::filesystem::is_regular_file(path, absent) &&
        std::filesystem::equivalent(input, path, absent))
      throw refusal("this file is one of the command's inputs");
  }
}

}  // namespace olai::cli
