#include "app/cli/output.h"

#include "core/base/error.h"
#include "core/evaluation/page_evaluation.h"
#include "core/formats/read_ink.h"
#include "core/output/overwriting.h"
#include "core/picture/picture_file.h"
#include "core/reading/open_file.h"

namespace olai::cli {
namespace {

UsageError refusal(const Path& path, const std::string& cause) {
  return {path, cause + ", and writing there would destroy it. Name another file, or add --force."};
}

std::vector<Path> filesIn(const Path& input) {
  try {
    return writingFilesIn({input});
  } catch (const Error&) {
    return {};  // The command itself reports it.
  }
}

/// Ink among the inputs is judged as any other ink is.
void guardInputs(const Path& path, const Arguments& arguments, Labels labels, bool inkToo) {
  std::vector<Path> inputs = arguments.models;
  inputs.push_back(arguments.lexicon);
  for (const Path& input : arguments.inputs) {
    for (const Path& file : filesIn(input)) {
      if (inkToo || isPictureFile(file)) inputs.push_back(file);
      if (labels == Labels::Read) inputs.push_back(labelsBeside(file).value_or(""));
    }
  }
  for (const Path& input : inputs) {
    std::error_code absent;
    if (std::filesystem::is_regular_file(path, absent) &&
        std::filesystem::equivalent(input, path, absent))
      throw refusal(path, "this file is one of the command's inputs");
  }
}

}  // namespace

void guardOutput(const Path& path, const Arguments& arguments, Labels labels) {
  if (path.empty() || arguments.force) return;
  if (holdsHandwriting(path)) throw refusal(path, "this file holds ink");
  if (isOthersPicture(path)) throw refusal(path, "this file holds a picture");
  guardInputs(path, arguments, labels, true);
}

void writeInk(InkFile file, std::string (*writer)(const InkFile&), const std::string& command,
              const Arguments& arguments, Labels labels) {
  const Path& path = arguments.output;
  const std::string maker = file.notes[kMadeByNote] = makerOf(command, arguments.inputs);
  const std::string bytes = writer(file);
  if (!arguments.force) {
    guardInputs(path, arguments, labels, false);
    const auto losesNothing = [&] {
      Ink strokes;
      for (Trace& trace : parseInk(bytes, path).traces) strokes.push_back(std::move(trace.points));
      return holdsOnly(path, strokes);
    };
    if (holdsHandwriting(path) && !isMadeBy(path, maker) && !losesNothing())
      throw refusal(path, "this file holds ink");
  }
  writeFileAtomically(path, bytes);
}

}  // namespace olai::cli
