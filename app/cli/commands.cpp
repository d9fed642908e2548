#include "app/cli/commands.h"

#include <fmt/core.h>

#include "app/cli/output.h"
#include "app/cli/reader.h"
#include "core/base/text.h"
#include "core/evaluation/evaluation_report.h"
#include "core/evaluation/measure.h"
#include "core/evaluation/page_evaluation.h"
#include "core/formats/document_file.h"
#include "core/formats/inkml.h"
#include "core/formats/read_ink.h"
#include "core/formats/word_json.h"
#include "core/ink/geometry.h"
#include "core/picture/picture_file.h"
#include "core/reading/note_index.h"
#include "core/training/font_hand.h"

namespace olai::cli {
namespace {

/// So that a hit stays one line, and its fields stay apart.
std::string asField(const std::string& text) {
  std::string field = printable(text);
  std::ranges::replace_if(
      field, [](char letter) { return letter == '\n' || letter == '\t'; }, ' ');
  return field;
}

}  // namespace

int find(const Arguments& arguments) {
  const Query query(arguments.query);
  if (query.empty()) throw UsageError("there is no word to find");
  int status = kDone;
  std::vector<Path> files;
  for (const Path& path : arguments.inputs) {
    try {
      std::ranges::move(filesUnder(path), std::back_inserter(files));
    } catch (const Error& noWriting) {
      say(noWriting.what());
    }
  }
  Recognizers recognizers;
  Progress progress;
  const NoteIndex::Options options{&arguments.chosenScript(), !arguments.script,
                                   [&](const std::string& message) {
                                     say(message);
                                     status = kBadInput;
                                   },
                                   [&](std::size_t done) {
                                     progress.show(done, files.size());
                                     return true;
                                   }};
  for (const NoteHit& found : NoteIndex(usualIndexPath(), recognizers).find(query, files, options))
    print(fmt::format("{}\tpage {}\tline {}\t{}\t{}\n", asField(utf8Of(found.file)), found.page + 1,
                      found.hit.line + 1, found.hit.doubt > 0 ? "perhaps" : "found",
                      asField(found.hit.text)));
  return status;
}

int evaluate(const Arguments& arguments) {
  guardOutput(arguments.errorSheet, arguments, Labels::Read);
  Reader reader = readerFor(arguments, arguments.chosenScript());
  Inputs inputs(arguments, &reader.recognizer());
  FileOpener& opener = inputs.opener();
  int status = kDone;
  const std::vector<Path> files = filesAmong(arguments.inputs, status, true);
  Progress progress;
  std::vector<Sample> samples;
  std::vector<LabelledPage> pages;
  status |= forEachFile(files, [&](const Path& path) {
    progress.show(static_cast<std::size_t>(&path - files.data()), files.size());
    const InkFile file = opener.inkOf(path);
    // One run measures one script, which the first picture settles.
    if (file.format == InkFormat::Picture && !file.traces.empty()) opener.keepScript();
    std::vector<Sample> labelled = labelledSamplesOf(file, path);
    const std::optional<Path> labels = labelsBeside(path);
    if (labels && (labelled.empty() || isOlaiDocument(file)))
      return pages.push_back(labelledPage(file, path, *labels));
    if (labelled.empty())
      throw Error(path, "has no labelled segments to measure against, and no .txt file beside it");
    std::move(labelled.begin(), labelled.end(), std::back_inserter(samples));
  });
  if (samples.empty() && pages.empty()) return kBadInput;
  if (arguments.limit > 0) {
    samples.resize(std::min(samples.size(), arguments.limit));
    pages.resize(std::min(pages.size(), arguments.limit));
  }
  if (&opener.pictureScript() != &reader.script())
    reader = readerFor(arguments, opener.pictureScript());
  if (arguments.proofreads) {
    if (pages.empty())
      throw UsageError("--proofread needs pages with their text in a .txt beside them");
    Proofreading effort;
    for (const LabelledPage& page : pages)
      proofread(reader.recognizer(), reader.context(), page, effort);
    print(arguments.json ? proofreadingJson(effort) : proofreadingText(effort));
    return status;
  }
  const EvaluationSettings settings{reader.context(),
                                    arguments.symbols,
                                    arguments.threads,
                                    [&](std::size_t done) { progress.show(done, samples.size()); },
                                    arguments.live,
                                    !arguments.quick,
                                    arguments.adapts ? &reader.profile() : nullptr,
                                    arguments.oneHand};
  Evaluation result = olai::evaluate(reader.recognizer(), samples, settings);
  evaluatePages(reader.recognizer(), pages, settings, result, samples);
  print(arguments.json ? evaluationJson(result) : evaluationText(result));
  if (!arguments.errorSheet.empty())
    writeFileAtomically(arguments.errorSheet, errorSheetSvg(result, samples));
  return status;
}

int info(const Arguments& arguments) {
  return forEachFile(arguments.inputs, [&](const Path& path) {
    const bool isPicture = isPictureFile(path);
    const InkFile file =
        isPicture ? Inputs(arguments, nullptr).opener().inkOf(path) : readInk(path);
    for (const std::string& warning : file.warnings) say(warning);
    constexpr std::array kFormats{"inkml", "unipen", "xournal"};
    const auto isWriting = [](const Trace& trace) { return trace.tool == Tool::Pen; };
    const Json facts{
        {"file", utf8Of(path)},
        {"format",
         isPicture ? PictureFile(path).format() : kFormats[static_cast<std::size_t>(file.format)]},
        {"strokes", file.strokeCount()},
        {"points", file.pointCount()},
        {"writingStrokes", std::count_if(file.traces.begin(), file.traces.end(), isWriting)},
        {"pages", file.pageCount()},
        {"segments", file.segments.size()},
        {"time", file.hasTime},
        {"pressure", file.hasPressure}};
    if (arguments.json) return print(dumped(facts) + "\n");
    for (const auto& [name, value] : facts.items()) {
      print(fmt::format("{:<16}{}\n", name,
                        value.is_string() ? printable(value.get<std::string>()) : dumped(value)));
    }
  });
}

int draw(const Arguments& arguments) {
  // To sit on the rules of the application's page.
  InkFile file;
  file.add(shifted(FontHand(arguments.chosenScript()).page(arguments.lines), 40, 90));
  for (Trace& trace : file.traces) {
    for (Point& point : trace.points)
      point = {std::round(point.x * 10) / 10, std::round(point.y * 10) / 10};
  }
  writeInk(std::move(file), writeInkMl, "draw", arguments);
  return kDone;
}

int train(const Arguments& arguments) {
  TrainingPlan plan = arguments.training;
  plan.script = &arguments.chosenScript();
  trainModels(plan, say);
  return kDone;
}

int measure(const Arguments& arguments) {
  const Path folds = arguments.foldsFolder.empty()
                         ? arguments.workFolder.parent_path() / "word-networks"
                         : arguments.foldsFolder;
  for (const std::string& name : tableNames()) {
    if (!arguments.table.empty() && name != arguments.table) continue;
    const auto hasTable = [&](const Path& page) { return hasTableMarks(readFile(page), name); };
    const auto page = std::find_if(arguments.inputs.begin(), arguments.inputs.end(), hasTable);
    if (page == arguments.inputs.end() && !arguments.inputs.empty()) continue;
    say("measuring " + name);
    const std::string table =
        measureTable(name, {arguments.dataFolder, arguments.workFolder, say, folds});
    print(table + "\n");
    if (page != arguments.inputs.end())
      writeFileAtomically(*page, withTable(readFile(*page), name, table));
  }
  return kDone;
}

}  // namespace olai::cli
