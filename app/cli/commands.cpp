#include "app/cli/commands.h"

#include <fmt/core.h>

#include "app/cli/reader.h"
#include "core/base/text.h"
#include "core/evaluation/evaluation_report.h"
#include "core/evaluation/measure.h"
#include "core/formats/document_file.h"
#include "core/formats/inkml.h"
#include "core/formats/read_ink.h"
#include "core/formats/svg.h"
#include "core/formats/unipen.h"
#include "core/formats/word_json.h"
#include "core/ink/geometry.h"
#include "core/training/font_hand.h"

namespace olai::cli {
namespace {

/// With --top, a line is followed by its runners-up, each after a tab.
std::string withCandidates(const Transcript& transcript, const TextOptions& options) {
  std::string text;
  for (const TranscriptLine& line : transcript.lines) {
    std::vector<std::string> ranks;
    for (std::size_t rank = 0; rank < options.candidates; ++rank) {
      TranscriptLine variant;
      bool any = rank == 0;
      for (const TranscriptWord& word : line.words) {
        any = any || rank < word.readings.size();
        variant.words.push_back(
            {{}, {}, {{rank < word.readings.size() ? word.readings[rank].text : word.text()}}});
      }
      if (any) ranks.push_back(lineText(variant, *transcript.script, options));
    }
    text += join(ranks, "\t") + "\n";
  }
  return text;
}

TextOptions textOptions(const Arguments& arguments) {
  TextOptions options = arguments.text;
  options.candidates = arguments.top.value_or(options.candidates);
  return options;
}

/// An Olai document gives its own text, corrections and all; other ink is read.
Transcript transcriptOf(const InkFile& file, const Path& path, Arguments arguments) {
  if (!isOlaiDocument(file)) {
    Transcript transcript{&Script::named(arguments.script), linesOf(file, arguments.symbols)};
    Reader(arguments).read(transcript.lines);
    return transcript;
  }
  Document document = documentOf(file, path);
  arguments.script = document.script().name();
  const Reader reader(arguments);
  for (const auto& [id, word] : document.words()) {
    Context context = reader.context();
    context.pins = word->pins;
    if (document.chosen(*word) == nullptr)
      document.setReadings(id, reader.recognizer().recognize(word->ink, context));
  }
  return document.transcript();
}

}  // namespace

int recognize(const Arguments& arguments) {
  // Lines wait until there are enough of them to keep every core busy.
  constexpr std::size_t kBatchLines = 256;
  const TextFormat format = textFormatNames().at(arguments.json ? "json" : arguments.format);
  if (format == TextFormat::Odt && arguments.output.empty())
    throw UsageError("--format odt needs --output FILE");
  Reader reader(arguments);
  InkLoader loader(arguments, &reader.recognizer());
  const TextOptions options = textOptions(arguments);
  const bool streams = format == TextFormat::Plain && arguments.output.empty();
  Transcript done{&reader.recognizer().script(), {}};
  const auto render = [&] {
    return format == TextFormat::Plain && arguments.top ? withCandidates(done, options)
                                                        : exportText(done, format, options);
  };
  std::vector<TranscriptLine> waiting;
  const auto flush = [&] {
    reader.read(waiting);
    std::move(waiting.begin(), waiting.end(), std::back_inserter(done.lines));
    waiting.clear();
    if (!streams) return;
    print(render());
    done.lines.clear();
  };
  std::size_t filesRead = 0;
  const int status = forEachFile(arguments.inputs, [&](const Path& path) {
    for (TranscriptLine& line : linesOf(loader.load(path), arguments.symbols))
      waiting.emplace_back(std::move(line)).source = path;
    ++filesRead;
    if (waiting.size() >= kBatchLines) flush();
  });
  flush();
  if (streams || filesRead == 0) return status;
  if (arguments.output.empty()) {
    print(render());
  } else {
    writeFileAtomically(arguments.output, render());
  }
  return status;
}

int evaluate(const Arguments& arguments) {
  const Reader reader(arguments);
  InkLoader loader(arguments, &reader.recognizer());
  std::vector<Path> files;
  int status = forEachFile(arguments.inputs, [&](const Path& path) {
    for (Path& file : inkFilesIn({path})) files.push_back(std::move(file));
  });
  std::vector<Sample> samples;
  status |= forEachFile(files, [&](const Path& path) {
    std::vector<Sample> labelled = labelledSamplesOf(loader.load(path), path);
    if (labelled.empty()) throw Error(path, "has no labelled segments to measure against");
    std::move(labelled.begin(), labelled.end(), std::back_inserter(samples));
  });
  if (samples.empty()) return kBadInput;
  if (arguments.limit > 0) samples.resize(std::min(samples.size(), arguments.limit));
  Progress progress;
  const Evaluation result =
      olai::evaluate(reader.recognizer(), samples,
                     {reader.context(), arguments.symbols, arguments.threads,
                      [&](std::size_t done) { progress.show(done, samples.size()); }});
  print(arguments.json ? evaluationJson(result) : evaluationText(result));
  if (!arguments.errorSheet.empty())
    writeFileAtomically(arguments.errorSheet, errorSheetSvg(result, samples));
  return status;
}

int info(const Arguments& arguments) {
  return forEachFile(arguments.inputs, [&](const Path& path) {
    const InkFile file = readInk(path);
    for (const std::string& warning : file.warnings) say(warning);
    constexpr std::array kFormats{"inkml", "unipen", "xournal"};
    const auto isWriting = [](const Trace& trace) { return trace.tool == Tool::Pen; };
    const Json facts{
        {"file", path.string()},
        {"format", kFormats[static_cast<std::size_t>(file.format)]},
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

int convert(const Arguments& arguments) {
  using Writer = std::string (*)(const InkFile&);
  const std::map<std::string, Writer> writers{
      {".inkml", writeInkMl}, {".unp", writeUnipen}, {".unipen", writeUnipen}, {".svg", writeSvg}};
  const std::string extension = extensionOf(arguments.output);
  const auto text = textFormatNames().find(extension.substr(extension.empty() ? 0 : 1));
  if (!writers.contains(extension) && text == textFormatNames().end()) {
    throw UsageError(arguments.output,
                     "the name must end in .inkml, .unp, .svg, .txt, .html, .odt, .csv or .json");
  }
  const Path& input = arguments.inputs.front();
  if (std::error_code absent; !writers.contains(extension) &&
                              std::filesystem::equivalent(input, arguments.output, absent)) {
    throw UsageError(input, "writing its text over it would destroy the ink");
  }
  const InkFile file = InkLoader(arguments, nullptr).load(input);
  writeFileAtomically(arguments.output, writers.contains(extension)
                                            ? writers.at(extension)(file)
                                            : exportText(transcriptOf(file, input, arguments),
                                                         text->second, textOptions(arguments)));
  return kDone;
}

int draw(const Arguments& arguments) {
  // To sit on the rules of the application's page.
  InkFile file;
  file.add(shifted(FontHand(Script::named(arguments.script)).page(arguments.lines), 40, 90));
  for (Trace& trace : file.traces) {
    for (Point& point : trace.points)
      point = {std::round(point.x * 10) / 10, std::round(point.y * 10) / 10};
  }
  writeFileAtomically(arguments.output, writeInkMl(file));
  return kDone;
}

int train(const Arguments& arguments) {
  TrainingPlan plan = arguments.training;
  plan.script = &Script::named(arguments.script);
  trainModels(plan, say);
  return kDone;
}

int measure(const Arguments& arguments) {
  for (const std::string& name : tableNames()) {
    if (!arguments.table.empty() && name != arguments.table) continue;
    const auto hasTable = [&](const Path& page) { return hasTableMarks(readFile(page), name); };
    const auto page = std::find_if(arguments.inputs.begin(), arguments.inputs.end(), hasTable);
    if (page == arguments.inputs.end() && !arguments.inputs.empty()) continue;
    say("measuring " + name);
    const std::string table = measureTable(name, {arguments.dataFolder, arguments.workFolder, say});
    print(table + "\n");
    if (page != arguments.inputs.end())
      writeFileAtomically(*page, withTable(readFile(*page), name, table));
  }
  return kDone;
}

}  // namespace olai::cli
