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
#include "core/formats/xournal.h"
#include "core/ink/geometry.h"
#include "core/page/file_hand.h"
#include "core/picture/picture_file.h"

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
         arguments.digitsOnly || arguments.live || arguments.yAxis == "up";
}

/// Segments are all written in one place, so they are laid one under another, as on a page.
ReadSheet sheetOfSegments(std::vector<TranscriptLine> lines, const Script& script) {
  ShownPage page{{&script}};
  double top = 0;
  for (const TranscriptLine& line : lines) {
    Drawing strokes;
    for (const TranscriptWord& word : line.words) {
      for (const Stroke& stroke : word.ink) strokes.push_back({stroke});
    }
    ShownPage own = shownPageOf(script, {line}, std::move(strokes), 0, nullptr);
    const Box box = boundsOf(own.strokes);
    const Point by{-box.left, top - box.top};
    for (TextWord& word : page.text.lines.emplace_back(std::move(own.text.lines.front()))) {
      word.box = {word.box.left + by.x, word.box.top + by.y, word.box.right + by.x,
                  word.box.bottom + by.y};
      word.unit = kUsualLetter;
    }
    for (DrawnStroke& stroke : own.strokes)
      page.strokes.push_back({shifted({std::move(stroke.points)}, by.x, by.y).front()});
    if (!box.empty()) top += box.height() + kUsualLetter;
  }
  page.text.isList = true;
  return {std::move(lines), std::move(page)};
}

PageInk writingOn(const Drawing& strokes, std::size_t firstTrace) {
  PageInk page;
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    if (strokes[i].brush.kind != Brush::Kind::Writing) continue;
    page.ink.push_back(strokes[i].points);
    page.traces.push_back(firstTrace + i);
    page.isTraced |= strokes[i].brush.isTraced;
  }
  return page;
}

}  // namespace

const Reader& Transcriber::readerFor(const Script& script) {
  return readers_.try_emplace(&script, arguments_, script).first->second;
}

void Transcriber::pass(ReadSheet sheet, const Path& path, std::size_t page) {
  for (TranscriptLine& line : sheet.lines) {
    line.source = path;
    line.script = sheet.shown.text.script;
    line.page = page;
  }
  sink_(std::move(sheet));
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

void Transcriber::add(const Path& path, InkLoader& loader, bool keepsPictures) {
  if (isPictureFile(path)) {
    finish();
    Run run{path};
    loader.pictures().forEachPage(
        path, keepsPictures, [&](const PhotoPage& page, std::size_t number, std::size_t count) {
          addPage(writingOn(strokesOf(page), run.traces), number, *page.script, strokesOf(page),
                  std::make_shared<const Photo>(page.photo), run);
          run.traces += page.ink.size();
          if (count > 1) progress_.show(number + 1, count);
        });
    return report(run.check, path);
  }
  Run run{path};
  if (!arguments_.symbols && arguments_.yAxis != "up" &&
      forEachUntouchedSheet(path, [&](const SharedSheet& sheet) { addSheet(*sheet, run); }))
    return close(run);
  const auto addPart = [&](const InkFile& part) {
    std::ranges::for_each(part.warnings, say);
    for (const std::string& note : unreadInk(part)) say(path.string() + ": " + note);
    if (part.format == InkFormat::Xournal) addPages(part, 0, run);
  };
  if (arguments_.yAxis != "up" && forEachXournalPage(path, addPart)) return close(run);
  addInk(loader.load(path), path);
}

void Transcriber::addInk(const InkFile& file, const Path& path) {
  for (const std::string& note : unreadInk(file, arguments_.symbols))
    say(path.string() + ": " + note);
  if (isOlaiDocument(file)) {
    const std::vector<SharedSheet> sheets = sheetsOf(file, path);
    if (!arguments_.symbols) {
      Run run{path};
      for (const SharedSheet& sheet : sheets) addSheet(*sheet, run);
      return close(run);
    }
    finish();
    const Reader& reader =
        readerFor(arguments_.script ? arguments_.chosenScript() : sheets.front()->open().script());
    std::vector<TranscriptLine> lines = linesOf(file, true);
    for (TranscriptLine& line : lines) readLine(line, reader.recognizer(), reader.context(), true);
    return pass(sheetOfSegments(std::move(lines), reader.recognizer().script()), path, 0);
  }
  if (isReadBySegment(file, arguments_.symbols)) {
    for (Sample& sample : samplesOf(file)) {
      waiting_.emplace_back(std::move(sample), path);
      if (waiting_.size() >= kBatchSegments) finish();
    }
    return;
  }
  Run run{path};
  addPages(file, file.pageCount(), run);
  close(run);
}

void Transcriber::addPages(const InkFile& file, std::size_t total, Run& run) {
  finish();
  const PagedFile pages(file);
  for (std::size_t number = 0; number < pages.count(); ++number) {
    PageInk page = pages.writingOn(number);
    for (std::size_t& trace : page.traces) trace += run.traces;
    addPage(page, run.pages++, arguments_.chosenScript(), visibleStrokesOn(pages, number), nullptr,
            run);
    progress_.show(run.pages, total);
  }
  run.traces += file.traces.size();
}

void Transcriber::addSheet(const Sheet& sheet, Run& run) {
  finish();
  const std::size_t number = run.pages++;
  NotePage page = sheet.copy();
  Drawing strokes = page.strokes();
  const std::size_t firstTrace = std::exchange(run.traces, run.traces + strokes.size());
  const Script& script = arguments_.script ? arguments_.chosenScript() : page.script();
  if (asksForBareInk(arguments_, page.script())) {
    addPage(writingOn(strokes, firstTrace), number, script, strokes, page.photo(), run);
    return;
  }
  if (asksForNewReadings(arguments_)) page.forgetReadings();
  if (!page.untidyPlaces().empty()) {
    PageReader reader(readerFor(script).recognizer(), readerFor(script).context());
    page.joinUntidyPlaces();
    tidy(page, reader);
    if (!arguments_.quick) reviewDoubts(page, reader);
    if (FileHand* hand = handFor(script, run)) reviewDoubts(page, hand->learn(samplesOf(page)));
  }
  std::vector<TranscriptLine> lines = page.transcript().lines;
  for (TranscriptLine& line : lines) {
    for (TranscriptWord& word : line.words) {
      for (std::size_t& stroke : word.strokes) stroke += firstTrace;
    }
  }
  pass({std::move(lines), shownPageOf(page)}, run.path, number);
  progress_.show(run.pages, 0);
}

FileHand* Transcriber::handFor(const Script& script, Run& run) {
  if (!arguments_.adapts) return nullptr;
  const Reader& reader = readerFor(script);
  return &run.hands.try_emplace(&script, reader.recognizer(), reader.context(), reader.profile())
              .first->second;
}

void Transcriber::addPage(const PageInk& page, std::size_t number, const Script& script,
                          Drawing strokes, std::shared_ptr<const Photo> photo, Run& run) {
  const Reader& reader = readerFor(script);
  // A photo has been turned already, and its ink must stay on it.
  ReadPage read = transcribe(page, reader.recognizer(), reader.context(),
                             {arguments_.symbols, arguments_.live, arguments_.threads,
                              !arguments_.quick, handFor(script, run), !photo});
  run.leftOut += read.strokesLeftOut;
  if (read.turn != 0)
    say(fmt::format("{}: page {} was turned by {:.0f}° {} to be read", run.path.string(),
                    number + 1, std::abs(read.turn) * 180 / std::numbers::pi,
                    read.turn > 0 ? "clockwise" : "anticlockwise"));
  run.check.add(read.lines);
  ShownPage shown =
      shownPageOf(script, read.lines, std::move(strokes), read.turn, std::move(photo));
  pass({std::move(read.lines), std::move(shown)}, run.path, number);
}

void Transcriber::close(const Run& run) const {
  if (run.leftOut > 0)
    say(run.path.string() + ": " + counted(run.leftOut, "stroke") + " went unread as drawing" +
        (arguments_.live ? " or gestures" : ""));
  report(run.check, run.path);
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
    pass(sheetOfSegments(std::move(own), reader.recognizer().script()), batch[first].second, 0);
  }
}

}  // namespace olai::cli
