#include <algorithm>

#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/cli/reader.h"
#include "app/cli/text_output.h"
#include "core/base/error.h"
#include "core/formats/inkml.h"
#include "core/formats/read_ink.h"
#include "core/formats/svg.h"
#include "core/formats/unipen.h"
#include "core/output/exporter.h"
#include "core/output/overwriting.h"
#include "core/picture/picture_file.h"
#include "core/reading/transcription.h"

namespace olai::cli {
namespace {

StoredText storedTextUnder(const Arguments& arguments) {
  if (!arguments.lexicon.empty() || arguments.digitsOnly || arguments.live ||
      arguments.yAxis == "up")
    return StoredText::Ignored;
  const bool asksForNewReadings =
      arguments.engine != "default" || arguments.segmenter || arguments.classifier ||
      arguments.language || arguments.experts || arguments.languageWeight || arguments.beam ||
      !arguments.models.empty() || !arguments.profile.empty() || !arguments.english ||
      arguments.adapts || !arguments.begins.empty() ||
      arguments.top.value_or(0) > Context().candidates;
  return asksForNewReadings ? StoredText::OnlyCorrectionsKept : StoredText::Kept;
}

/// Throws UsageError unless it is one format, with a file if that needs one.
std::string oneFormatOf(const Arguments& arguments) {
  if (arguments.formats.size() > 1) throw UsageError("several formats need --out-dir DIR");
  std::string format = arguments.json              ? "json"
                       : arguments.formats.empty() ? Exporter::formatNamedBy(arguments.output)
                                                   : arguments.formats.front();
  if ((format == "pdf" || format == "odt" || format == "docx") && arguments.output.empty())
    throw UsageError("--format " + format + " needs --output FILE");
  return format;
}

int transcribeFiles(const Arguments& arguments, bool typesets) {
  Exporter::Options exporting = exportAskedBy(arguments, oneFormatOf(arguments), typesets);
  if (arguments.output.empty()) exporting.stream = print;
  Exporter exporter(std::move(exporting));
  guardOutput(arguments.output, arguments);
  Readers readers([&](const Script& script) { return readerFor(arguments, script); });
  // A document may bring its own script, but a fault in the options is better told at once.
  const bool scriptIsOpen = !arguments.script && arguments.namesFilesOfOneScript();
  Inputs inputs(arguments,
                scriptIsOpen ? nullptr : &readers.of(arguments.chosenScript()).recognizer(),
                exporter.needsPictures());
  if (exporter.followsOriginals()) inputs.opener().keepSpreadsWhole();
  Progress progress;
  Transcription::Options reading = readingAskedBy(arguments);
  reading.progress = [&](std::size_t done, std::size_t count) { progress.show(done, count); };
  Transcription transcription(inputs.opener(), readers, std::move(reading),
                              [&](ShownPage page) { exporter.add(std::move(page)); });
  int status = kDone;
  const std::vector<Path> files = filesAmong(arguments.inputs, status);
  std::size_t filesRead = 0;
  status |= forEachFile(files, [&](const Path& path) {
    transcription.add(path);
    if (++filesRead < files.size()) progress.show(filesRead, files.size());
  });
  transcription.finish();
  if (filesRead == 0) return status;
  const auto write = [&](const ByteSink& sink) { std::move(exporter).finish(sink); };
  if (arguments.output.empty()) write([](std::string_view bytes) { print(std::string(bytes)); });
  if (!arguments.output.empty()) writeStreamAtomically(arguments.output, write);
  return status;
}

/// Only a note holds pictures and a script for each page, and only plain ink holds labels.
bool makesANote(const std::vector<Path>& files) {
  if (files.size() == 1) return isPictureFile(files.front());
  bool needsANote = false;
  std::optional<Path> labelled;
  for (const Path& path : files) {
    const std::optional<InkFile> ink =
        isPictureFile(path) ? std::nullopt : std::optional(readInk(path));
    if (!ink || isOlaiDocument(*ink)) {
      needsANote = true;
    } else if (!ink->segments.empty()) {
      labelled = path;
    }
  }
  if (needsANote && labelled)
    say(labelled->string() +
        ": to keep its labels the output is plain ink, without the other files' pictures and "
        "scripts");
  return needsANote && !labelled;
}

Notebook::Sheets noteOf(const std::vector<Path>& files, const std::string& maker,
                        const Arguments& arguments) {
  Inputs inputs(arguments, nullptr, true);
  Progress progress;
  Notebook::Sheets sheets;
  for (const Path& path : files) {
    inputs.opener().forEachPage(path, [&](const FilePage& page) {
      sheets.push_back(sheetOf(page, kUsualLetter, pageIdFrom(maker, sheets.size())));
      if (page.count != 1 || files.size() > 1)
        progress.show(sheets.size(), files.size() > 1 ? 0 : page.count);
    });
  }
  return sheets;
}

}  // namespace

Transcription::Options readingAskedBy(const Arguments& arguments) {
  return {.mode = {arguments.symbols, arguments.live, arguments.threads, !arguments.quick,
                   storedTextUnder(arguments)},
          .script = arguments.script ? &arguments.chosenScript() : nullptr,
          .hands = arguments.oneHand  ? Hands::OneForAll
                   : arguments.adapts ? Hands::OneToAFile
                                      : Hands::Unlearnt,
          .tell = say};
}

Exporter::Options exportAskedBy(const Arguments& arguments, const std::string& format,
                                bool typesets) {
  Exporter::Options options{format, arguments.text, &arguments.chosenScript(), typesets,
                            arguments.top.has_value()};
  options.text.candidates = arguments.top.value_or(options.text.candidates);
  options.text.joinLines |= format == "pdf" || format == "docx" || format == "md";
  options.marksPages = arguments.marksPages;
  options.cleansPhotos = arguments.cleansPhotos;
  options.missed = [](const Path& original) {
    say(utf8Of(original) + ": this original has gone or changed, so the note's own copy is used");
  };
  return options;
}

int recognize(const Arguments& arguments) {
  return arguments.outFolder.empty() ? transcribeFiles(arguments, true)
                                     : recognizeIntoFolder(arguments);
}

int convert(const Arguments& arguments) {
  const std::string format = Exporter::formatNamedBy(arguments.output);
  if (Exporter::knows(format)) return transcribeFiles(arguments, false);
  const bool isInkMl = format == "inkml" || format == "ink";
  if (!isInkMl && format != "unp" && format != "unipen" && format != "svg")
    throw UsageError(arguments.output,
                     "the name must end in .inkml, .ink, .unp, .svg, .pdf, .txt, .md, .html, .odt, "
                     ".docx, .csv, .json, .hocr or .alto");
  if (format == "svg") guardOutput(arguments.output, arguments);
  requireWritable(arguments.output);
  const std::vector<Path> files = filesUnder(arguments.inputs.front());
  if (isInkMl && makesANote(files)) {
    writeNote([&](const std::string& maker) { return noteOf(files, maker, arguments); }, "convert",
              arguments);
    return kDone;
  }
  Inputs inputs(arguments, nullptr);
  InkFile file = inputs.opener().inkOf(files.front());
  for (std::size_t i = 1; i < files.size(); ++i) appendPages(file, inputs.opener().inkOf(files[i]));
  if (format == "svg") {
    writeFileAtomically(arguments.output, writeSvg(file));
  } else {
    writeInk(std::move(file), isInkMl ? writeInkMl : writeUnipen, "convert", arguments);
  }
  return kDone;
}

}  // namespace olai::cli
