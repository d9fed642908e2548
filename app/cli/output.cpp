#include "app/cli/output.h"

#include "core/base/error.h"
#include "core/base/saving.h"
#include "core/evaluation/page_evaluation.h"
#include "core/formats/document_file.h"
#include "core/formats/read_ink.h"
#include "core/import/folders.h"
#include "core/output/overwriting.h"
#include "core/picture/picture_file.h"

namespace olai::cli {
namespace {

std::vector<Path> filesIn(const Path& input) {
  try {
    return writingFilesIn({input});
  } catch (const Error&) {
    return {};  // The command itself reports it.
  }
}

/// Ink among the inputs is judged as any other ink is.
std::vector<Path> sourcesOf(const Arguments& arguments, Labels labels, bool inkToo) {
  std::vector<Path> inputs = arguments.models;
  inputs.push_back(arguments.lexicon);
  for (const Path& input : arguments.inputs) {
    for (const Path& file : filesIn(input)) {
      if (inkToo || isPictureFile(file)) inputs.push_back(file);
      if (labels == Labels::Read) inputs.push_back(labelsBeside(file).value_or(""));
    }
  }
  return inputs;
}

void refuseLoss(const Path& path, const Replacement& replacement) {
  const Loss loss = lossFromWriting(path, replacement);
  if (loss == Loss::None) return;
  throw UsageError(path,
                   std::string(loss == Loss::Source ? "this file is one of the command's inputs"
                               : loss == Loss::Ink  ? "this file holds ink"
                                                    : "this file holds a picture") +
                       ", and writing there would destroy it. Name another file, or add --force.");
}

}  // namespace

void guardOutput(const Path& path, const Arguments& arguments, Labels labels) {
  if (!path.empty() && !arguments.force) refuseLoss(path, {sourcesOf(arguments, labels, true)});
  if (!path.empty()) requireWritable(path);
}

void writeInk(InkFile file, std::string (*writer)(const InkFile&), const std::string& command,
              const Arguments& arguments, Labels labels) {
  const Path& path = arguments.output;
  const std::string maker = file.notes[kMadeByNote] = makerOf(command, arguments.inputs);
  const std::string bytes = writer(file);
  const auto keptInk = [&] {
    Ink strokes;
    for (Trace& trace : parseInk(bytes, path).traces) strokes.push_back(std::move(trace.points));
    return strokes;
  };
  if (!arguments.force) refuseLoss(path, {sourcesOf(arguments, labels, false), maker, keptInk});
  writeFileAtomically(path, bytes);
}

void writeNote(const std::function<Notebook::Sheets(const std::string& maker)>& make,
               const std::string& command, const Arguments& arguments) {
  const std::string maker = makerOf(command, arguments.inputs);
  if (!arguments.force)
    refuseLoss(arguments.output, {sourcesOf(arguments, Labels::Unread, true), maker});
  saveDocument(Notebook(make(maker)), arguments.output);
}

}  // namespace olai::cli
