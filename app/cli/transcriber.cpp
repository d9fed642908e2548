#include "app/cli/transcriber.h"

#include <fmt/format.h>
#include <atomic>
#include <utility>

#include <numbers>

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/document/review.h"
#include "core/document/tidy.h"
#include "core/formats/document_file.h"
#include "core/page/file_hand.h"

namespace olai::cli {
namespace {

constexpr std::size_t kBatchSegments = 256;

/// Whether the options ask for readings other than those that a document has stored.
bool asksForNewReadings(const Arguments& arguments) {
  return arguments.engine != "default" || arguments.segmenter || arguments.classifier ||
         arguments.language || arguments.experts || arguments.languageWeight || arguments.beam ||
         !arguments.models.empty() || !arguments.profile.empty() || !arguments.english ||
         arguments.adapts || arguments.top.value_or(0) > Context().candidates;
}

/// Whether they rule out even its corrections.
bool asksForBareInk(const Arguments& arguments, const Script& own) {
  return (arguments.script && *arguments.script != own.name()) || !arguments.lexicon.empty() ||
         arguments.digitsOnly || arguments.symbols || arguments.live || arguments.yAxis == "up";
}

}  // namespace

const Reader& Transcriber::readerFor(const Script& script) {
  return readers_.try_emplace(&script, arguments_, script).first->second;
}

void Transcriber::pass(std::vector<TranscriptLine> lines, const Path& path, const Script& script) {
  for (TranscriptLine& line : lines) {
    line.source = path;
    line.script = &script;
  }
  sink_(std::move(lines));
}

void Transcriber::report(const ScriptCheck& check, const Path& path) const {
  if (const Script* script = check.likelierScript()) {
    say(path.string() + ": this looks like " + script->name() + " writing; read it with --script " +
        script->name());
  } else if (check.isIllegible() && arguments_.lexicon.empty() && !arguments_.digitsOnly &&
             !arguments_.symbols) {
    say(path.string() +
        ": little of this is legible; it may be in a script that Olai does not know");
  }
}

void Transcriber::add(const InkFile& file, const Path& path) {
  for (const std::string& note : unreadInk(file, arguments_.symbols))
    say(path.string() + ": " + note);
  if (isReadBySegment(file, arguments_.symbols) && !isOlaiDocument(file)) {
    for (Sample& sample : samplesOf(file)) {
      waiting_.emplace_back(std::move(sample), path);
      if (waiting_.size() >= kBatchSegments) finish();
    }
    return;
  }
  finish();
  if (isOlaiDocument(file)) return addDocument(file, path);
  addPages(file, path, arguments_.chosenScript());
}

void Transcriber::addDocument(const InkFile& file, const Path& path) {
  Document document = documentOf(file, path);
  const Script& script = arguments_.script ? arguments_.chosenScript() : document.script();
  if (arguments_.symbols) {
    const Reader& reader = readerFor(script);
    std::vector<TranscriptLine> lines = linesOf(file, true);
    for (TranscriptLine& line : lines) readLine(line, reader.recognizer(), reader.context(), true);
    return pass(std::move(lines), path, script);
  }
  if (asksForBareInk(arguments_, document.script())) return addPages(file, path, script);
  if (asksForNewReadings(arguments_)) document.forgetReadings();
  if (!document.untidyPlaces().empty()) {
    PageReader reader(readerFor(script).recognizer(), readerFor(script).context());
    tidy(document, reader);
    if (!arguments_.quick) reviewDoubts(document, reader);
    if (const Reader& own = readerFor(script); arguments_.adapts)
      reviewDoubts(
          document,
          FileHand(own.recognizer(), own.context(), own.profile()).learn(samplesOf(document)));
  }
  pass(document.transcript().lines, path, script);
}

void Transcriber::addPages(const InkFile& file, const Path& path, const Script& script) {
  const Reader& reader = readerFor(script);
  const std::vector<PageInk> pages = pagesOf(file);
  ScriptCheck check;
  std::size_t leftOut = 0;
  std::optional<FileHand> hand;
  if (arguments_.adapts) hand.emplace(reader.recognizer(), reader.context(), reader.profile());
  for (std::size_t number = 0; number < pages.size(); ++number) {
    ReadPage page = transcribe(pages[number], reader.recognizer(), reader.context(),
                               {arguments_.symbols, arguments_.live, arguments_.threads,
                                !arguments_.quick, hand ? &*hand : nullptr});
    for (TranscriptLine& line : page.lines) line.page = number;
    leftOut += page.strokesLeftOut;
    if (page.turn != 0)
      say(fmt::format("{}: page {} was turned by {:.0f}° {} to be read", path.string(), number + 1,
                      std::abs(page.turn) * 180 / std::numbers::pi,
                      page.turn > 0 ? "clockwise" : "anticlockwise"));
    check.add(page.lines);
    pass(std::move(page.lines), path, script);
    progress_.show(number + 1, pages.size());
  }
  if (leftOut > 0)
    say(path.string() + ": " + counted(leftOut, "stroke") + " went unread as drawing" +
        (arguments_.live ? " or gestures" : ""));
  report(check, path);
}

void Transcriber::finish() {
  if (waiting_.empty()) return;
  const Reader& reader = readerFor(arguments_.chosenScript());
  const std::vector<std::pair<Sample, Path>> batch = std::exchange(waiting_, {});
  std::vector<TranscriptLine> lines(batch.size());
  parallelFor(
      batch.size(),
      [&](std::size_t i) {
        lines[i] = transcribe(batch[i].first, reader.recognizer(), reader.context(),
                              {arguments_.symbols, arguments_.live, 1, !arguments_.quick});
      },
      arguments_.threads);
  for (std::size_t first = 0, end = 0; first < batch.size(); first = end) {
    while (end < batch.size() && batch[end].second == batch[first].second) ++end;
    std::vector<TranscriptLine> own(std::make_move_iterator(lines.data() + first),
                                    std::make_move_iterator(lines.data() + end));
    ScriptCheck check;
    check.add(own);
    if (batch[first].second != lastChecked_) report(check, lastChecked_ = batch[first].second);
    pass(std::move(own), batch[first].second, reader.recognizer().script());
  }
}

}  // namespace olai::cli
