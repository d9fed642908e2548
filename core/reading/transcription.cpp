#include "core/reading/transcription.h"

#include <fmt/core.h>

#include <numbers>
#include <utility>

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/reading/one_hand.h"

namespace olai {
namespace {

/// So many segments are read together, and make one page at most.
constexpr std::size_t kBatchSegments = 256;
/// From so many files in a batch, the cores share out the files and not each file's segments.
constexpr std::size_t kManyFiles = 32;

}  // namespace

FileFacts Transcription::add(const Path& path) {
  FileFacts facts;
  std::size_t noteStrokes = 0;
  try {
    facts = opener_.forEachPage(path, [&](FilePage page) {
      SharedPage laidOut;
      if (const auto* sheet = std::get_if<SharedSheet>(&page.content)) {
        // Held, so that it is laid out only once.
        laidOut = (*sheet)->page();
        const NotePage& note = *laidOut;
        page.script = &note.script();
        page.firstStroke = std::exchange(noteStrokes, noteStrokes + note.strokes().size());
      }
      if (options_.script != nullptr) page.script = options_.script;
      take(std::move(page));
    });
  } catch (const Error&) {
    endFile();
    throw;
  }
  endFile();
  return facts;
}

void Transcription::endFile() {
  if (options_.hands == Hands::OneToAFile) readWaitingHand();
  if (segments_.empty()) closeTally();
}

void Transcription::finish() {
  readWaitingSegments();
  readWaitingHand();
  closeTally();
}

void Transcription::take(FilePage page) {
  if (std::holds_alternative<Segments>(page.content)) return takeSegments(std::move(page));
  readWaitingSegments();
  const Reader& reader = readers_.of(*page.script);
  if (options_.hands != Hands::Unlearnt) return hand_.push_back(std::move(page));
  pass({std::move(page), reader.recognizer(), reader.context(), options_.mode});
}

void Transcription::takeSegments(FilePage page) {
  readWaitingHand();
  Segments all = std::exchange(std::get<Segments>(page.content), {});
  for (auto first = all.begin(); first != all.end();) {
    const auto end = std::ranges::next(
        first, static_cast<std::ptrdiff_t>(kBatchSegments - segmentsWaiting_), all.end());
    segments_.emplace_back(page).content =
        Segments(std::make_move_iterator(first), std::make_move_iterator(end));
    segmentsWaiting_ += static_cast<std::size_t>(end - first);
    first = end;
    if (segmentsWaiting_ == kBatchSegments) readWaitingSegments();
  }
}

void Transcription::readWaitingSegments() {
  std::vector<FilePage> pages = std::exchange(segments_, {});
  segmentsWaiting_ = 0;
  if (pages.empty()) return;
  std::vector<const Reader*> readers;
  readers.reserve(pages.size());
  for (const FilePage& page : pages) readers.push_back(&readers_.of(*page.script));
  ReadingMode mode = options_.mode;
  const unsigned threads = pages.size() >= kManyFiles ? std::exchange(mode.threads, 1U) : 1;
  std::vector<std::optional<PageReading>> readings(pages.size());
  parallelFor(
      pages.size(),
      [&](std::size_t i) {
        readings[i].emplace(std::move(pages[i]), readers[i]->recognizer(), readers[i]->context(),
                            mode);
      },
      threads);
  for (const std::optional<PageReading>& reading : readings) pass(*reading);
}

void Transcription::readWaitingHand() {
  std::vector<const Script*> order;
  std::map<const Script*, std::vector<FilePage>> pages;
  for (FilePage& page : std::exchange(hand_, {}))
    pages[order.emplace_back(page.script)].push_back(std::move(page));
  std::map<const Script*, std::vector<PageReading>> readings;
  for (auto& [script, own] : pages)
    readings[script] = readInOneHand(std::move(own), readers_.of(*script), options_.mode);
  std::map<const Script*, std::size_t> passed;
  for (const Script* script : order) pass(readings[script][passed[script]++]);
}

void Transcription::pass(const PageReading& reading) {
  const FilePage& page = reading.page();
  if (tally_ && tally_->file != page.file) closeTally();
  if (!tally_) tally_ = Tally{page.file};
  ReadPage read = reading.lines();
  const Context& context = readers_.of(*page.script).context();
  tally_->isOpenVocabulary =
      context.lexicon == nullptr && !context.digitsOnly && !options_.mode.symbols;
  tally_->check.add(read.lines);
  for (const TranscriptLine& line : read.lines)
    tally_->unread += std::ranges::count_if(
        line.words, [](const TranscriptWord& word) { return word.readings.empty(); });
  // Tracing always leaves specks and bits of ruling.
  if (!std::holds_alternative<PhotoPage>(page.content))
    tally_->strokesLeftOut += read.strokesLeftOut;
  if (read.turn != 0)
    options_.tell(fmt::format("{}: page {} was turned by {:.0f}° {} to be read", utf8Of(page.file),
                              page.number + 1, std::abs(read.turn) * 180 / std::numbers::pi,
                              read.turn > 0 ? "clockwise" : "anticlockwise"));
  sink_(reading.textOf(std::move(read)));
  if (page.count != 1) options_.progress(page.number + 1, page.count);
}

void Transcription::closeTally() {
  const std::optional<Tally> tally = std::exchange(tally_, {});
  if (!tally) return;
  const auto tell = [&](const std::string& text) {
    options_.tell(utf8Of(tally->file) + ": " + text);
  };
  if (tally->strokesLeftOut > 0)
    tell(counted(tally->strokesLeftOut, "stroke") + " went unread as drawing" +
         (options_.mode.live ? " or gestures" : ""));
  if (tally->unread > 0)
    tell(counted(tally->unread, "word") + " could not be read; the text has " +
         std::string(kUnreadable) + " for each");
  if (const Script* script = tally->check.likelierScript()) {
    tell("this looks like " + script->name() + " writing; read it with --script " + script->name());
  } else if (tally->check.isIllegible() && tally->isOpenVocabulary) {
    tell("little of this is legible; it may be in a script that Olai does not know");
  }
}

}  // namespace olai
