#include "app/cli/commands.h"

#include <fmt/core.h>

#include "app/cli/output.h"
#include "app/cli/transcriber.h"
#include "core/base/text.h"
#include "core/document/paragraphs.h"
#include "core/evaluation/evaluation_report.h"
#include "core/evaluation/measure.h"
#include "core/evaluation/page_evaluation.h"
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
  for (const TranscriptLine& line :
       options.joinLines ? paragraphsOf(transcript.lines) : transcript.lines) {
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

std::optional<TextFormat> formatNamedBy(const Path& path) {
  const std::string extension = extensionOf(path);
  const auto found = textFormatNames().find(extension.substr(extension.empty() ? 0 : 1));
  return found != textFormatNames().end() ? std::optional(found->second) : std::nullopt;
}

/// The first line's script stands for the whole.
void extend(Transcript& transcript, std::vector<TranscriptLine> lines, TextFormat format) {
  if (transcript.lines.empty() && !lines.empty()) transcript.script = lines.front().script;
  for (TranscriptLine& line : lines) {
    // A long notebook would otherwise be held twice over.
    for (std::size_t i = 0; i < line.words.size() && format != TextFormat::Json; ++i) {
      for (WordReading& reading : line.words[i].readings) reading.symbols = {};
    }
    transcript.lines.push_back(std::move(line));
  }
}

}  // namespace

int recognize(const Arguments& arguments) {
  const TextFormat format = arguments.json ? TextFormat::Json
                            : arguments.format
                                ? textFormatNames().at(*arguments.format)
                                : formatNamedBy(arguments.output).value_or(TextFormat::Plain);
  if (format == TextFormat::Odt && arguments.output.empty())
    throw UsageError("--format odt needs --output FILE");
  guardOutput(arguments.output, arguments);
  const TextOptions options = textOptions(arguments);
  const bool streams = format == TextFormat::Plain && arguments.output.empty();
  Transcript done{&arguments.chosenScript(), {}};
  const auto render = [&] {
    return format == TextFormat::Plain && arguments.top ? withCandidates(done, options)
                                                        : exportText(done, format, options);
  };
  Transcriber transcriber(arguments, [&](std::vector<TranscriptLine> lines) {
    extend(done, std::move(lines), format);
    if (!streams) return;
    print(render());
    done.lines.clear();
  });
  // A document may bring its own script, but a fault in these options is better told at once.
  const bool scriptIsOpen =
      !arguments.script &&
      (!arguments.lexicon.empty() || !arguments.profile.empty() || !arguments.models.empty());
  InkLoader loader(arguments, scriptIsOpen
                                  ? nullptr
                                  : &transcriber.readerFor(arguments.chosenScript()).recognizer());
  std::size_t filesRead = 0;
  const int status = forEachFile(arguments.inputs, [&](const Path& path) {
    transcriber.add(loader.load(path), path);
    ++filesRead;
  });
  transcriber.finish();
  if (streams || filesRead == 0) return status;
  if (arguments.output.empty()) {
    print(render());
  } else {
    writeFileAtomically(arguments.output, render());
  }
  return status;
}

int evaluate(const Arguments& arguments) {
  guardOutput(arguments.errorSheet, arguments, Labels::Read);
  const Reader reader(arguments, arguments.chosenScript());
  InkLoader loader(arguments, &reader.recognizer());
  std::vector<Path> files;
  int status = forEachFile(arguments.inputs, [&](const Path& path) {
    for (Path& file : inkFilesIn({path})) files.push_back(std::move(file));
  });
  std::vector<Sample> samples;
  std::vector<LabelledPage> pages;
  status |= forEachFile(files, [&](const Path& path) {
    const InkFile file = loader.load(path);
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
  Progress progress;
  const EvaluationSettings settings{reader.context(),
                                    arguments.symbols,
                                    arguments.threads,
                                    [&](std::size_t done) { progress.show(done, samples.size()); },
                                    arguments.live,
                                    !arguments.quick,
                                    arguments.adapts ? &reader.profile() : nullptr};
  Evaluation result = olai::evaluate(reader.recognizer(), samples, settings);
  evaluatePages(reader.recognizer(), pages, settings, result, samples);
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
  const std::map<std::string, Writer> writers{{".inkml", writeInkMl},
                                              {".ink", writeInkMl},
                                              {".unp", writeUnipen},
                                              {".unipen", writeUnipen},
                                              {".svg", writeSvg}};
  const std::string extension = extensionOf(arguments.output);
  const std::optional<TextFormat> format = formatNamedBy(arguments.output);
  if (!writers.contains(extension) && !format) {
    throw UsageError(
        arguments.output,
        "the name must end in .inkml, .ink, .unp, .svg, .txt, .html, .odt, .csv or .json");
  }
  if (format || extension == ".svg") guardOutput(arguments.output, arguments);
  const Path& input = arguments.inputs.front();
  const InkFile file = InkLoader(arguments, nullptr).load(input);
  if (!format) {
    if (extension == ".svg") writeFileAtomically(arguments.output, writeSvg(file));
    if (extension != ".svg") writeInk(file, writers.at(extension), "convert", arguments);
    return kDone;
  }
  Transcript transcript{&arguments.chosenScript(), {}};
  Transcriber transcriber(arguments, [&](std::vector<TranscriptLine> lines) {
    extend(transcript, std::move(lines), *format);
  });
  transcriber.add(file, input);
  transcriber.finish();
  writeFileAtomically(arguments.output, exportText(transcript, *format, textOptions(arguments)));
  return kDone;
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
